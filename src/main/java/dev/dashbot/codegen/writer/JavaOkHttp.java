package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;

/** Java with OkHttp. */
public final class JavaOkHttp extends JavaWriter {
    @Override
    String usage() {
        return "Needs Java 17 or newer, and " + OkHttp.ARTIFACT + " with its dependencies on the class path.";
    }

    @Override
    Lines send(Call original) {
        Call call = OkHttp.withRequiredBody(withoutBodyOnGet(original.leavingFormToLibrary()));
        use("java.time.Duration", "okhttp3.OkHttpClient", "okhttp3.Request", "okhttp3.Response");
        Lines out = new Lines(INDENT);
        out.add("OkHttpClient client = new OkHttpClient.Builder()");
        out.addIf(call.hasTimeout(), "        .callTimeout(Duration.ofMillis(§))", call.timeoutMs());
        out.add("        .readTimeout(Duration.ZERO)");
        out.addIf(!call.settings().followRedirects(), "        .followRedirects(false)");
        if (!call.settings().verifyTls()) {
            defineTrustAll();
            out.add("        .sslSocketFactory(TrustAll.context().getSocketFactory(), new TrustAll())");
            out.add("        .hostnameVerifier((host, session) -> true)");
        }
        out.add("        .build();");
        addContent(call, out);
        out.add("Request request = new Request.Builder()\n        .url(§)", text(parsedUrl(call)));
        out.list(
                "        .headers(new Headers.Builder()",
                "                §",
                "                .build())",
                call.headers().stream().map(this::header));
        out.add("""
                    .method(§, §)
                    .build();
            int status;
            String body;
            try (Response response = client.newCall(request).execute()) {
                status = response.code();
                body = response.body().string();
            }
            """, literal(call.method()), call.hasBody() ? "content" : "null");
        return out;
    }

    private String header(Call.Header header) {
        return using("okhttp3.Headers", ".§(§, §)", OkHttp.adder(header), literal(header.name()), text(header.value()));
    }

    /** Bytes with no media type, since OkHttp would add a charset to that of a text. */
    private void addContent(Call call, Lines out) {
        if (call.hasBody()) {
            use("okhttp3.RequestBody");
        }
        if (call.isForm()) {
            use("okhttp3.MultipartBody");
            out.list(
                    "RequestBody content = new MultipartBody.Builder()\n        .setType(MultipartBody.FORM)",
                    "        .addFormDataPart(§)",
                    "        .build();",
                    call.parts().stream().map(this::part));
        } else if (call.body().size() == 1) {
            out.add(
                    "RequestBody content = RequestBody.create(§);",
                    bytes(call.body().get(0)));
        } else if (call.hasBody()) {
            use("okio.Buffer");
            out.list(
                    "RequestBody content = RequestBody.create(new Buffer()",
                    "        .write(§)",
                    "        .readByteArray());",
                    call.body().stream().map(this::bytes));
        }
    }

    private String part(FormPart part) {
        String content = chunk(
                part.content(),
                this::text,
                path -> using(
                        "okhttp3.MediaType",
                        "§, RequestBody.create(§, MediaType.get(§))",
                        literal(part.fileName()),
                        bytes(part.content()),
                        literal(part.mediaType())));
        return literal(part.name()) + ", " + content;
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, value -> operand(value) + ".getBytes(" + utf8() + ")", path -> {
            use("java.nio.file.Files", "java.nio.file.Path");
            return "Files.readAllBytes(Path.of(" + path + "))";
        });
    }
}
