package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the shell variables that ended up in requests, as against those in options that were dropped. */
final class UsedVariables {
    /** Whether each name is a credential, in order of first use. */
    private final Map<String, Boolean> names = new LinkedHashMap<>();

    private UsedVariables() {}

    /** Gives those that the paste assigns, and warns of the others. */
    static List<Variable> of(List<Request> requests, ShellVariables variables) {
        UsedVariables used = new UsedVariables();
        requests.forEach(used::scan);
        List<Variable> assigned = new ArrayList<>();
        used.names.forEach((name, isSecret) -> variables
                .valueOrWarn(name)
                .ifPresent(value -> assigned.add(new Variable(name, value, isSecret, true))));
        return List.copyOf(assigned);
    }

    private void scan(Request request) {
        scan(request.method(), false);
        scan(request.url(), false);
        request.params().forEach(row -> scan(row.name(), row.value()));
        request.headers().forEach(row -> scan(row.name(), row.value()));
        request.auth().secrets().forEach(secret -> scan(secret, true));
        if (request.auth() instanceof Auth.Basic basic) {
            scan(basic.username(), false);
        } else if (request.auth() instanceof Auth.Digest digest) {
            scan(digest.username(), false);
        }
        if (request.body() instanceof Body.Text body) {
            scan(body.text(), false);
        } else if (request.body() instanceof Body.Form form) {
            form.fields().forEach(row -> scan(row.name(), row.value()));
        } else if (request.body() instanceof Body.Multipart multipart) {
            for (Part part : multipart.parts()) {
                scan(part.name(), part.value());
                scan(part.contentType(), false);
            }
        }
    }

    private void scan(String name, String value) {
        scan(name, false);
        scan(value, value.contains("{{") && (name.equalsIgnoreCase("Cookie") || CredentialNames.isCredential(name)));
    }

    private void scan(String text, boolean isCredential) {
        ShellVariables.REFERENCE
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .forEach(name ->
                        names.merge(name, isCredential || CredentialNames.isCredential(name), Boolean::logicalOr));
    }
}
