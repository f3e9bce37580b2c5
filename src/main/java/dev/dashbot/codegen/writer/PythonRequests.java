package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;
import java.util.Locale;
import java.util.Set;

/** Python with requests. */
public final class PythonRequests extends SourceWriter {
    private static final Set<String> SHORTHANDS = Set.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    public PythonRequests() {
        super("#");
    }

    @Override
    String usage() {
        return "Needs Python 3 and requests: pip install requests";
    }

    @Override
    boolean answersDigest(Call call) {
        return true;
    }

    @Override
    boolean decompresses() {
        return true;
    }

    @Override
    String main(Call call) {
        Lines out = send(call, "");
        out.add("print(response.status_code)\nprint(response.text)");
        String helpers = helpers("\n\n\n");
        return blocks(
                imports("import §"), "import requests", helpers.isEmpty() ? out : "\n" + helpers + "\n\n\n" + out);
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            def fetch_token():
            §
                response.raise_for_status()
                return response.json()["access_token"]""", send(call, "    "));
    }

    private Lines send(Call original, String indent) {
        Call call = original.leavingFormToLibrary();
        Lines out = new Lines(indent);
        if (SHORTHANDS.contains(call.method())) {
            out.add("response = requests.§(", call.method().toLowerCase(Locale.ROOT));
        } else {
            out.add("response = requests.request(\n    §,", literal(call.method()));
        }
        out.add("    §,", text(parsedUrl(call)));
        out.list(
                "    headers={",
                "        §,",
                "    },",
                mergedHeaders(call).stream().map(this::header));
        if (call.isForm()) {
            out.list(
                    "    files=[", "        §,", "    ],", call.parts().stream().map(this::part));
        } else if (call.body().size() == 1) {
            out.add("    data=§,", bytes(call.body().get(0)));
        } else {
            out.list(
                    "    data=b\"\".join([",
                    "        §,",
                    "    ]),",
                    call.body().stream().map(this::bytes));
        }
        call.digest()
                .ifPresent(login -> out.add(
                        "    auth=requests.auth.HTTPDigestAuth(§, §),",
                        text(login.username()),
                        text(login.password())));
        out.addIf(!call.settings().followRedirects(), "    allow_redirects=False,");
        out.addIf(!call.settings().verifyTls(), "    verify=False,");
        out.addIf(call.hasTimeout(), "    timeout=§,", call.timeoutSeconds());
        out.add(")");
        return out;
    }

    /** Text would go as Latin-1. */
    private String header(Call.Header header) {
        return literal(header.name()) + ": "
                + (header.value().isAscii() ? text(header.value()) : operand(header.value()) + ".encode()");
    }

    private String part(FormPart part) {
        String content = chunk(
                part.content(),
                value -> "None, " + text(value),
                path -> Lines.fill(
                        "§, §, §", literal(part.fileName()), bytes(part.content()), literal(part.mediaType())));
        return Lines.fill("(§, (§))", literal(part.name()), content);
    }

    private String bytes(Chunk chunk) {
        return chunk(
                chunk,
                value -> operand(value) + ".encode()",
                path -> using("pathlib", "pathlib.Path(§).read_bytes()", path));
    }

    @Override
    String literal(String text) {
        if (!Quoting.isDocument(text) || !Quoting.isVerbatim(text, "'''") || text.endsWith("'")) {
            return Quoting.quote(text, "", Quoting::fixedWidth);
        }
        String quote = text.contains("\n") || text.contains("'") ? "'''" : "'";
        return quote + text.replace("\\", "\\\\") + quote;
    }

    @Override
    String input(String name) {
        use("os", "sys");
        define("""
            def env(name):
                return os.environ.get(name) or sys.exit(f"Set the environment variable {name}.")""");
        return "env(" + literal(name) + ")";
    }

    @Override
    String accessToken() {
        return "fetch_token()";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> using("urllib.parse", "urllib.parse.quote(§, safe=\"\")", expression);
            case JSON -> using("json", "json.dumps(§, ensure_ascii=False)[1:-1]", expression);
            case BASE64 -> using("base64", "base64.b64encode((§).encode()).decode()", expression);
        };
    }
}
