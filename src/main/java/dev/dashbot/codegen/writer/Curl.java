package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A curl command. */
public final class Curl extends ShellWriter {
    @Override
    String usage() {
        return "Needs bash and curl.";
    }

    @Override
    String command(Call original, boolean showsStatus) {
        Call call = Libcurl.withBodyOnPost(original.leavingFormToLibrary());
        List<String> arguments = new ArrayList<>();
        arguments.add("curl " + method(call) + text(call.url()));
        Optional<Value> basic = basicLogin(call);
        basic.ifPresent(login -> arguments.add("--user " + text(login)));
        call.digest().ifPresent(login -> arguments.add("--digest --user " + text(login.joined())));
        Libcurl.headerLines(basic.isPresent() ? call.withoutHeader("Authorization") : call)
                .forEach(line -> arguments.add("--header " + text(line)));
        String pipe = addBody(call, arguments);
        arguments.add(options(call));
        if (showsStatus) {
            arguments.add("--write-out '\\n%{http_code}\\n'");
        }
        return pipe + continued(arguments, !showsStatus);
    }

    /** A method that curl would choose anyway is not named, since a named one outlasts redirects. */
    private String method(Call call) {
        if (Libcurl.isBareHead(call)) {
            return "--head ";
        }
        return Libcurl.impliesMethod(call) ? "" : "--request " + word(call.method()) + " ";
    }

    private static Optional<Value> basicLogin(Call call) {
        List<Value.Piece> pieces =
                call.header("Authorization").orElse(Value.EMPTY).pieces();
        return pieces.size() == 2
                        && pieces.get(1) instanceof Value.Encoded login
                        && login.encoding() == Value.Encoding.BASE64
                ? Optional.of(login.value())
                : Optional.empty();
    }

    /** Gives what has to precede the command. */
    private String addBody(Call call, List<String> arguments) {
        Optional<Value> text = call.text().filter(ShellWriter::fitsInArgument);
        if (call.isForm()) {
            call.parts().forEach(part -> arguments.add(part(part)));
        } else if (text.isPresent()) {
            arguments.add("--data-raw " + text(text.get()));
        } else if (call.body().size() == 1 && call.body().get(0) instanceof Chunk.File file) {
            arguments.add("--data-binary " + literal("@" + file.path()));
        } else if (call.hasBody()) {
            arguments.add("--data-binary @-");
            return pipe(call);
        }
        return "";
    }

    private String part(FormPart part) {
        if (part.content() instanceof Chunk.File file) {
            String renamed = file.path().equals(part.fileName()) ? "" : ";filename=" + part.fileName();
            return "--form " + literal(part.name() + "=@" + file.path() + renamed + ";type=" + part.mediaType());
        }
        return "--form-string " + text(Value.of(part.name() + "=").plus(((Chunk.Text) part.content()).value()));
    }

    private static String options(Call call) {
        Lines options = new Lines("");
        options.addIf(call.url().knownText().chars().anyMatch(unit -> "[]{}".indexOf(unit) >= 0), "--globoff");
        options.addIf(Urls.hasDotSegment(call.url()), "--path-as-is");
        options.addIf(call.header("Accept-Encoding").isPresent(), "--compressed");
        options.addIf(call.settings().followRedirects(), "--location");
        options.addIf(Libcurl.keepsBodyOnRedirect(call), "--post301 --post302");
        options.addIf(!call.settings().verifyTls(), "--insecure");
        options.addIf(call.hasTimeout(), "--max-time §", call.timeoutSeconds());
        options.add("--silent --show-error");
        return options.toString().replace('\n', ' ');
    }
}
