package dev.dashbot.codegen.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** C with libcurl. */
public final class C extends SourceWriter {
    /** Every compiler takes a literal of 4,095 bytes. */
    private static final int MAX_LITERAL_LENGTH = 1300;

    private static final String INCLUDES = """
        #include <curl/curl.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>""";

    public C() {
        super("//");
    }

    @Override
    String usage() {
        return "Needs libcurl 7.56 or newer: cc request.c -lcurl -o request && ./request";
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
        String main = Lines.fill("""
            int main(void) {
                curl_global_init(CURL_GLOBAL_DEFAULT);
            §
                curl_global_cleanup();

                printf("%ld\\n", status);
                if (response.data) fwrite(response.data, 1, response.size, stdout);
                putchar('\\n');
                return EXIT_SUCCESS;
            }""", send(call));
        return blocks(INCLUDES, CHelpers.BUFFER, helpers("\n\n"), main);
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            static const char *fetch_token(void) {
            §

                const char *name = "\\"access_token\\"";
                const char *at = response.data ? strstr(response.data, name) : NULL;
                struct buffer token = {0};
                if (at) at += strlen(name) + strspn(at + strlen(name), ": \\t\\r\\n");
                if (at && *at == '"') {
                    while (*++at && *at != '"') append(&token, at, *at != '\\\\');
                }
                if (!token.size) fail("The token URL gave no access token.", "");
                return token.data;
            }""", send(call));
    }

    private Lines send(Call original) {
        Call call = Libcurl.withBodyOnPost(original.leavingFormToLibrary());
        Lines out = new Lines("    ");
        out.add("""
            CURL *curl = curl_easy_init();
            if (!curl) fail("Can't start libcurl.", "");
            curl_easy_setopt(curl, CURLOPT_URL, §);
            struct curl_slist *headers = NULL;
            """, text(call.url()));
        Libcurl.headerLines(call).forEach(line -> out.add("headers = curl_slist_append(headers, §);", text(line)));
        out.add("curl_easy_setopt(curl, CURLOPT_HTTPHEADER, headers);");
        if (call.isForm()) {
            addForm(call, out);
        } else if (call.hasBody()) {
            addBody(call, out);
        }
        Libcurl.options(call, this::text, "1L", number -> number + "L")
                .forEach((name, value) -> out.add("curl_easy_setopt(curl, §, §);", name, value));
        out.blank();
        out.add("""
            struct buffer response = {0};
            curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, receive);
            curl_easy_setopt(curl, CURLOPT_WRITEDATA, &response);
            CURLcode result = curl_easy_perform(curl);
            if (result != CURLE_OK) fail("The request failed: ", curl_easy_strerror(result));
            long status = 0;
            curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
            curl_easy_cleanup(curl);
            curl_slist_free_all(headers);
            """);
        out.addIf(call.isForm(), "curl_mime_free(form);");
        return out;
    }

    private void addForm(Call call, Lines out) {
        out.add("curl_mime *form = curl_mime_init(curl);\ncurl_mimepart *part;");
        for (FormPart part : call.parts()) {
            out.add("part = curl_mime_addpart(form);\ncurl_mime_name(part, §);", literal(part.name()));
            if (part.content() instanceof Chunk.File file) {
                out.add(
                        "curl_mime_filedata(part, §);\ncurl_mime_filename(part, §);\ncurl_mime_type(part, §);",
                        literal(file.path()),
                        literal(part.fileName()),
                        literal(part.mediaType()));
            } else {
                out.add("curl_mime_data(part, §, CURL_ZERO_TERMINATED);", text(((Chunk.Text) part.content()).value()));
            }
        }
        out.add("curl_easy_setopt(curl, CURLOPT_MIMEPOST, form);");
    }

    private void addBody(Call call, Lines out) {
        Optional<Value> text = call.text().filter(value -> value.knownText().indexOf(0) < 0);
        if (text.isPresent()) {
            out.add("curl_easy_setopt(curl, CURLOPT_POSTFIELDS, §);", text(text.get()));
            return;
        }
        out.add("struct buffer body = {0};");
        for (Chunk chunk : call.body()) {
            if (chunk instanceof Chunk.File file) {
                out.add("§", calling(CHelpers.APPEND_FILE, "append_file(&body, §);", literal(file.path())));
            } else {
                ((Chunk.Text) chunk).value().pieces().forEach(piece -> out.add("§", append(Value.of(piece))));
            }
        }
        out.add("""
            curl_easy_setopt(curl, CURLOPT_POSTFIELDSIZE_LARGE, (curl_off_t) body.size);
            curl_easy_setopt(curl, CURLOPT_POSTFIELDS, body.data ? body.data : "");
            """);
    }

    /** A text with a NUL in it needs its length. */
    private String append(Value piece) {
        return piece.knownText().indexOf(0) < 0
                ? calling(CHelpers.APPEND_TEXT, "append_text(&body, §);", text(piece))
                : Lines.fill(
                        "append(&body, §, §);", text(piece), piece.knownText().getBytes(UTF_8).length);
    }

    /** A line at a time. Two question marks could start a trigraph. */
    @Override
    String literal(String text) {
        return text.isEmpty()
                ? "\"\""
                : Stream.of(text.split("(?<=\n)", -1))
                        .flatMap(line -> Quoting.split(line, MAX_LITERAL_LENGTH).stream())
                        .map(stretch ->
                                Quoting.quote(stretch, "", Quoting::octal).replaceAll("(?<=\\?)\\?", "\\\\?"))
                        .collect(joining("\n        "));
    }

    @Override
    String input(String name) {
        return calling(CHelpers.ENV, "env(§)", literal(name));
    }

    @Override
    String accessToken() {
        return "fetch_token()";
    }

    @Override
    String concatenate(List<String> expressions) {
        return calling(CHelpers.JOIN, "join((const char *[]){§, NULL})", String.join(", ", expressions));
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> "curl_easy_escape(curl, " + expression + ", 0)";
            case JSON -> calling(CHelpers.JSON_ESCAPE, "json_escape(§)", expression);
            case BASE64 -> calling(CHelpers.BASE64, "base64(§)", expression);
        };
    }
}
