package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;

/** Kotlin with OkHttp. */
public final class Kotlin extends SourceWriter {
    private static final String TO_REQUEST_BODY = "okhttp3.RequestBody.Companion.toRequestBody";

    private static final String JSON_ESCAPE = """
        fun jsonEscape(text: String): String = buildString {
            for (unit in text) {
                when {
                    unit == '"' || unit == '\\\\' -> append('\\\\').append(unit)
                    unit < ' ' -> append("\\\\u%04x".format(unit.code))
                    else -> append(unit)
                }
            }
        }""";

    private static final String TRUST_ALL = """
        /** Accepts any certificate. Remove it before production use. */
        object TrustAll : X509TrustManager {
            val context: SSLContext get() = SSLContext.getInstance("TLS").also { it.init(null, arrayOf(this), null) }

            override fun checkClientTrusted(chain: Array<X509Certificate>, type: String) {}
            override fun checkServerTrusted(chain: Array<X509Certificate>, type: String) {}
            override fun getAcceptedIssuers(): Array<X509Certificate> = emptyArray()
        }""";

    public Kotlin() {
        super("//");
    }

    @Override
    String usage() {
        return "Needs Kotlin 1.9 or newer on the JVM, and " + OkHttp.ARTIFACT + ".";
    }

    @Override
    String main(Call call) {
        String main = Lines.fill("""
            fun main() {
            §
                client.newCall(request).execute().use { response ->
                    println(response.code)
                    println(response.body?.string())
                }
            }""", prepare(call));
        return blocks(imports("import §"), helpers("\n\n"), main);
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            fun fetchToken(): String {
            §
                return client.newCall(request).execute().use { response ->
                    val token = Regex("\\"access_token\\"\\\\s*:\\\\s*\\"([^\\"]+)\\"").find(response.body?.string().orEmpty())
                        ?: error("The token URL answered ${response.code} with no access token.")
                    token.groupValues[1].replace("\\\\/", "/")
                }
            }""", prepare(call));
    }

    private Lines prepare(Call original) {
        Call call = OkHttp.withRequiredBody(withoutBodyOnGet(original.leavingFormToLibrary()));
        use("java.time.Duration", "okhttp3.OkHttpClient", "okhttp3.Request");
        Lines out = new Lines("    ");
        out.add("val client = OkHttpClient.Builder()");
        out.addIf(call.hasTimeout(), "    .callTimeout(Duration.ofMillis(§))", call.timeoutMs());
        out.add("    .readTimeout(Duration.ZERO)");
        out.addIf(!call.settings().followRedirects(), "    .followRedirects(false)");
        if (!call.settings().verifyTls()) {
            use("java.security.cert.X509Certificate", "javax.net.ssl.SSLContext", "javax.net.ssl.X509TrustManager");
            define(TRUST_ALL);
            out.add(
                    "    .sslSocketFactory(TrustAll.context.socketFactory, TrustAll)\n    .hostnameVerifier { _, _ -> true }");
        }
        out.add("    .build()");
        addContent(call, out);
        out.list(
                "val headers = Headers.Builder()",
                "    §",
                "    .build()",
                call.headers().stream().map(this::header));
        out.add("val request = Request.Builder()\n    .url(§)", text(parsedUrl(call)));
        out.addIf(!call.headers().isEmpty(), "    .headers(headers)");
        out.add("    .method(§, §)\n    .build()", literal(call.method()), call.hasBody() ? "content" : "null");
        return out;
    }

    private String header(Call.Header header) {
        return using("okhttp3.Headers", ".§(§, §)", OkHttp.adder(header), literal(header.name()), text(header.value()));
    }

    private void addContent(Call call, Lines out) {
        if (call.isForm()) {
            use("okhttp3.MultipartBody");
            out.list(
                    "val content = MultipartBody.Builder()\n    .setType(MultipartBody.FORM)",
                    "    .addFormDataPart(§)",
                    "    .build()",
                    call.parts().stream().map(this::part));
        } else if (call.body().size() == 1) {
            out.add(
                    "val content = §",
                    using(
                            TO_REQUEST_BODY,
                            "§.toRequestBody()",
                            bytes(call.body().get(0))));
        } else if (call.hasBody()) {
            use("okio.Buffer", TO_REQUEST_BODY);
            out.list(
                    "val content = Buffer()",
                    "    .write(§)",
                    "    .readByteArray()\n    .toRequestBody()",
                    call.body().stream().map(this::bytes));
        }
    }

    private String part(FormPart part) {
        String content = chunk(part.content(), this::text, path -> {
            use(TO_REQUEST_BODY, "okhttp3.MediaType.Companion.toMediaType");
            return Lines.fill(
                    "§, §.toRequestBody(§.toMediaType())",
                    literal(part.fileName()),
                    bytes(part.content()),
                    literal(part.mediaType()));
        });
        return literal(part.name()) + ", " + content;
    }

    private String bytes(Chunk chunk) {
        return chunk(
                chunk,
                value -> operand(value) + ".toByteArray()",
                path -> using("java.io.File", "File(§).readBytes()", path));
    }

    /** The compiler splits a constant that is too long for a class file. */
    @Override
    String literal(String text) {
        boolean isRaw = Quoting.isDocument(text)
                && Quoting.isVerbatim(text, "$", "\"\"\"")
                && !text.startsWith("\"")
                && !text.endsWith("\"");
        return isRaw ? "\"\"\"" + text + "\"\"\"" : Quoting.quote(text, "$", Quoting::utf16);
    }

    @Override
    String input(String name) {
        return calling("""
            fun env(name: String): String =
                System.getenv(name)?.ifEmpty { null } ?: error("Set the environment variable $name.")""", "env(§)", literal(name));
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT ->
                using("java.net.URLEncoder", "URLEncoder.encode(§, \"UTF-8\").replace(\"+\", \"%20\")", expression);
            case JSON -> calling(JSON_ESCAPE, "jsonEscape(§)", expression);
            case BASE64 ->
                using("java.util.Base64", "Base64.getEncoder().encodeToString((§).toByteArray())", expression);
        };
    }
}
