package dev.dashbot.codegen.writer;

import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;
import java.util.List;

/** PHP with its curl extension. */
public final class Php extends SourceWriter {
    private static final String ENV = """
        function env(string $name): string
        {
            $value = (string) getenv($name);
            return $value !== '' ? $value : throw new RuntimeException("Set the environment variable $name.");
        }""";

    private static final String READ_FILE = """
        function contentOf(string $path): string
        {
            $content = file_get_contents($path);
            return $content !== false ? $content : throw new RuntimeException("Can't read $path.");
        }""";

    public Php() {
        super("//");
    }

    @Override
    String opening() {
        return "<?php\n";
    }

    @Override
    String usage() {
        return "Needs PHP 8 with its curl extension: php request.php";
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
        out.add("echo $status, \"\\n\", $body, \"\\n\";");
        return blocks(helpers("\n\n"), out);
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            function fetchToken(): string
            {
            §
                return json_decode($body, true)['access_token']
                    ?? throw new RuntimeException("The token URL answered $status with no access token.");
            }""", send(call, "    "));
    }

    private Lines send(Call original, String indent) {
        // The fields are the keys of an array, which can't repeat.
        boolean hasRepeats =
                original.parts().stream().map(FormPart::name).distinct().count()
                        < original.parts().size();
        Call call = Libcurl.withBodyOnPost(hasRepeats ? original.asBytes() : original.leavingFormToLibrary());
        Lines out = new Lines(indent);
        out.add("$curl = curl_init(§);\ncurl_setopt_array($curl, [", text(call.url()));
        out.list(
                "    CURLOPT_HTTPHEADER => [",
                "        §,",
                "    ],",
                Libcurl.headerLines(call).stream().map(this::text));
        if (call.isForm()) {
            out.list(
                    "    CURLOPT_POSTFIELDS => [",
                    "        §,",
                    "    ],",
                    call.parts().stream().map(this::part));
        } else if (call.hasBody()) {
            out.add(
                    "    CURLOPT_POSTFIELDS => §,",
                    call.body().stream().map(this::bytes).collect(joining("\n        . ")));
        }
        Libcurl.options(call, this::text, "true", String::valueOf)
                .forEach((name, value) -> out.add("    § => §,", name, value));
        out.add("""
                CURLOPT_RETURNTRANSFER => true,
            ]);
            $body = curl_exec($curl);
            if ($body === false) {
                throw new RuntimeException(curl_error($curl));
            }
            $status = curl_getinfo($curl, CURLINFO_RESPONSE_CODE);
            """);
        return out;
    }

    private String part(FormPart part) {
        return literal(part.name()) + " => "
                + chunk(
                        part.content(),
                        this::text,
                        path -> Lines.fill(
                                "new CURLFile(§, §, §)", path, literal(part.mediaType()), literal(part.fileName())));
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, this::text, path -> calling(READ_FILE, "contentOf(§)", path));
    }

    @Override
    String literal(String text) {
        return Quoting.isVerbatim(text) ? Quoting.singleQuoted(text) : Quoting.quote(text, "$", Quoting::braced);
    }

    @Override
    String input(String name) {
        return calling(ENV, "env(§)", literal(name));
    }

    @Override
    String concatenate(List<String> expressions) {
        return String.join(" . ", expressions);
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> "rawurlencode(" + expression + ")";
            case JSON ->
                "substr(json_encode(" + expression + ", JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), 1, -1)";
            case BASE64 -> "base64_encode(" + expression + ")";
        };
    }
}
