package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Value;
import java.util.List;

/** Julia with HTTP.jl. */
public final class Julia extends SourceWriter {
    private static final String ENV = """
        function env(name)
            value = get(ENV, name, "")
            isempty(value) && error("Set the environment variable $name.")
            return value
        end""";

    public Julia() {
        super("#");
    }

    @Override
    String usage() {
        String json = imports("§").contains("JSON") ? "; Pkg.add(\"JSON\")" : "";
        return "Needs Julia 1.6 or newer and HTTP.jl: using Pkg; Pkg.add(name=\"HTTP\", version=\"1\")" + json;
    }

    @Override
    String main(Call call) {
        use("HTTP");
        Lines out = send(call, "");
        out.add("println(response.status)\nprintln(String(response.body))");
        return blocks(imports("import §"), helpers("\n\n"), out);
    }

    @Override
    String tokenFunction(Call call) {
        return using("JSON", """
            function fetch_token()
            §
                response.status < 300 || error("The token URL answered $(response.status) with no access token.")
                return JSON.parse(String(response.body))["access_token"]
            end""", send(call, "    "));
    }

    private Lines send(Call call, String indent) {
        call.headers().stream()
                .filter(header -> header.value().isEmpty())
                .forEach(header -> note("This library may leave out the empty header " + header.name() + "."));
        Lines out = new Lines(indent);
        out.addIf(call.headers().isEmpty(), "headers = Pair{String,String}[]");
        out.list(
                "headers = [",
                "    §,",
                "]",
                mergedHeaders(call).stream().map(header -> literal(header.name()) + " => " + text(header.value())));
        if (call.body().size() > 1) {
            out.list(
                    "body = vcat(",
                    "    Vector{UInt8}(§),",
                    ")",
                    call.body().stream().map(this::bytes));
        } else if (call.hasBody()) {
            out.add("body = §", bytes(call.body().get(0)));
        }
        out.add(
                "response = HTTP.request(\n    §,\n    §,\n    headers§;",
                literal(call.method()),
                text(regularUrl(call, false)),
                call.hasBody() ? ",\n" + indent + "    body" : "");
        out.addIf(!call.settings().followRedirects(), "    redirect=false,");
        out.addIf(!call.settings().verifyTls(), "    require_ssl_verification=false,");
        out.addIf(call.hasTimeout(), "    readtimeout=§,", call.timeoutWholeSeconds());
        out.add("    retry=false,\n    status_exception=false,\n)");
        return out;
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, this::text, path -> "read(" + path + ")");
    }

    /** A line break may stand in an ordinary string, while three quotes would take away indentation. */
    @Override
    String literal(String text) {
        if (text.strip().contains("\n") && Quoting.isVerbatim(text, "\\")) {
            return '"' + text.replace("\"", "\\\"").replace("$", "\\$") + '"';
        }
        return Quoting.quote(text, "$", Quoting::fixedWidth);
    }

    @Override
    String input(String name) {
        return calling(ENV, "env(§)", literal(name));
    }

    @Override
    String accessToken() {
        return "fetch_token()";
    }

    @Override
    String concatenate(List<String> expressions) {
        return "string(" + String.join(", ", expressions) + ")";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> "HTTP.escapeuri(" + expression + ")";
            case JSON -> using("JSON", "String(chop(JSON.json(§); head=1, tail=1))", expression);
            case BASE64 -> using("Base64", "Base64.base64encode(§)", expression);
        };
    }
}
