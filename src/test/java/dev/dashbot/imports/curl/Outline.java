package dev.dashbot.imports.curl;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Writes what an import gave as a few readable lines. */
final class Outline {
    private Outline() {}

    static String of(String paste) {
        List<String> lines = new ArrayList<>();
        try {
            Imported imported = new CurlImporter().read(paste);
            imported.requests().forEach(request -> describe(request, imported.attachments(), lines));
            for (Variable variable : imported.variables()) {
                lines.add((variable.secret() ? "secret " : "variable ") + variable.name() + " = "
                        + Json.write(variable.value()));
            }
            imported.warnings().forEach(warning -> lines.add("warning " + warning.message()));
        } catch (Problem problem) {
            lines.add(problem.code() + " " + problem.detail());
        }
        String outline = lines.stream().map(String::stripTrailing).collect(Collectors.joining("\n", "", "\n"));
        return outline.replaceAll("\\p{XDigit}{8}-[\\p{XDigit}-]{27}", "ID");
    }

    private static void describe(Request request, List<Attachment> attachments, List<String> lines) {
        lines.add(request.method() + " " + request.url());
        lines.add("  name " + request.name());
        request.pathParams().forEach(row -> lines.add("  path " + row.name() + " = " + row.value()));
        request.params().forEach(row -> lines.add("  param " + row.name() + " = " + row.value()));
        request.headers().forEach(row -> lines.add("  header " + row.name() + ": " + row.value()));
        if (!request.auth().equals(Auth.none())) {
            lines.add("  auth " + Json.write(request.auth()));
        }
        if (request.body() instanceof Body.Multipart multipart) {
            multipart.parts().forEach(part -> lines.add("  part " + Json.write(part)));
        } else if (!request.body().equals(Body.NONE)) {
            lines.add("  body " + Json.write(request.body()));
        }
        attachments.stream()
                .filter(attachment -> request.body() instanceof Body.File file
                        && attachment.id().equals(file.attachmentId()))
                .forEach(attachment -> lines.add("  bytes " + HexFormat.of().formatHex(attachment.bytes())));
        if (!request.settings().equals(new SendSettings(SendSettings.DEFAULT.timeoutMs(), false, true))) {
            lines.add("  settings " + Json.write(request.settings()));
        }
    }
}
