package dev.dashbot.codegen.writer;

import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Value;
import java.util.List;

/** One Java file, whose class is Main. */
abstract class JavaWriter extends SourceWriter {
    /** A class file's constant holds 65,535 bytes, and a UTF-16 unit takes up to three. */
    static final int MAX_CONSTANT_LENGTH = 15_000;

    static final String INDENT = "        ";

    private static final String BLOCK_INDENT = " ".repeat(20);

    private static final String ENV = """
        static String env(String name) {
            String value = System.getenv(name);
            if (value == null || value.isEmpty()) {
                throw new IllegalStateException("Set the environment variable " + name + ".");
            }
            return value;
        }""";

    private static final String JSON_ESCAPE = """
        static String jsonEscape(String text) {
            StringBuilder escaped = new StringBuilder();
            for (char unit : text.replace("\\\\", "\\\\\\\\").replace("\\"", "\\\\\\"").toCharArray()) {
                escaped.append(unit < ' ' ? String.format("\\\\u%04x", (int) unit) : String.valueOf(unit));
            }
            return escaped.toString();
        }""";

    private static final String TRUST_ALL = """
        /** Accepts any certificate for any name. Remove it before production use. */
        static class TrustAll extends X509ExtendedTrustManager {
            static SSLContext context() throws Exception {
                SSLContext context = SSLContext.getInstance("TLS");
                context.init(null, new TrustManager[] {new TrustAll()}, null);
                return context;
            }

            public void checkClientTrusted(X509Certificate[] chain, String type) {}
            public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket) {}
            public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}
            public void checkServerTrusted(X509Certificate[] chain, String type) {}
            public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket) {}
            public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}
            public X509Certificate[] getAcceptedIssuers() { return new X509Certificate[0]; }
        }""";

    JavaWriter() {
        super("//");
    }

    /** Statements that leave the response in {@code status} and {@code body}. */
    abstract Lines send(Call call);

    /** What has to happen before any call. */
    String setUp(Call call) {
        return "";
    }

    @Override
    final String main(Call call) {
        String main = Lines.fill("""
                public static void main(String[] arguments) throws Exception {
            §
                    System.out.println(status);
                    System.out.println(body);
                }
            """, blocks(setUp(call), send(call)));
        return blocks(imports("import §;"), "public class Main {\n" + blocks(main, helpers("\n\n")) + "\n}");
    }

    @Override
    final String tokenFunction(Call call) {
        use("java.util.regex.Matcher", "java.util.regex.Pattern");
        return Lines.fill("""
                static String fetchToken() throws Exception {
            §
                    Matcher token = Pattern.compile("\\"access_token\\"\\\\s*:\\\\s*\\"([^\\"]+)\\"").matcher(body);
                    if (!token.find()) {
                        throw new IllegalStateException("The token URL answered " + status + " with no access token.");
                    }
                    return token.group(1).replace("\\\\/", "/");
                }
            """, send(call));
    }

    final void defineTrustAll() {
        use(
                "java.net.Socket",
                "java.security.cert.X509Certificate",
                "javax.net.ssl.SSLContext",
                "javax.net.ssl.SSLEngine",
                "javax.net.ssl.TrustManager",
                "javax.net.ssl.X509ExtendedTrustManager");
        define(TRUST_ALL.indent(4));
    }

    final String utf8() {
        return using("java.nio.charset.StandardCharsets", "StandardCharsets.UTF_8");
    }

    /** In ASCII, since before Java 18 a source file's encoding depends on the machine. */
    @Override
    final String literal(String text) {
        if (text.length() > MAX_CONSTANT_LENGTH) {
            return joined(Quoting.split(text, MAX_CONSTANT_LENGTH).stream()
                    .map(this::literal)
                    .toList());
        }
        boolean isBlock = text.strip().contains("\n")
                && Quoting.isVerbatim(text, "\"\"\"", " \n")
                && text.matches("(?s)\\S.*[^\" ]")
                && text.chars().allMatch(unit -> unit < 0x80);
        if (isBlock) {
            return "\"\"\"" + ("\n" + text.replace("\\", "\\\\")).replace("\n", "\n" + BLOCK_INDENT) + "\"\"\"";
        }
        // A Unicode escape is read before the string is, so a control character can't be written as one.
        return Quoting.quote(text, "", unit -> unit < 0x80 ? Quoting.octal(unit) : Quoting.utf16(unit))
                .codePoints()
                .mapToObj(character -> character < 0x80 ? Character.toString(character) : Quoting.utf16(character))
                .collect(joining());
    }

    /** The compiler gathers the literals around a plus into one constant. */
    @Override
    final String concatenate(List<String> expressions) {
        boolean isLong = expressions.stream().mapToInt(String::length).sum() > MAX_CONSTANT_LENGTH;
        return isLong ? joined(expressions) : super.concatenate(expressions);
    }

    private static String joined(List<String> expressions) {
        return "String.join(\"\",\n" + BLOCK_INDENT + String.join(",\n" + BLOCK_INDENT, expressions) + ")";
    }

    @Override
    final String input(String name) {
        define(ENV.indent(4));
        return "env(" + literal(name) + ")";
    }

    @Override
    final String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT ->
                using("java.net.URLEncoder", "URLEncoder.encode(§, §).replace(\"+\", \"%20\")", expression, utf8());
            case JSON -> calling(JSON_ESCAPE.indent(4), "jsonEscape(§)", expression);
            case BASE64 ->
                using("java.util.Base64", "Base64.getEncoder().encodeToString((§).getBytes(§))", expression, utf8());
        };
    }
}
