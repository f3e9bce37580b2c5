package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Value;
import java.util.Set;

/** Dart with dart:io. */
public final class Dart extends SourceWriter {
    private static final String ENV = """
        String env(String name) {
          final value = Platform.environment[name] ?? '';
          if (value.isEmpty) throw StateError('Set the environment variable $name.');
          return value;
        }""";

    private static final String JSON_ESCAPE = """
        String jsonEscape(String text) {
          final quoted = jsonEncode(text);
          return quoted.substring(1, quoted.length - 1);
        }""";

    public Dart() {
        super("//");
    }

    @Override
    String usage() {
        return "Needs Dart 3, and no package: dart run request.dart";
    }

    /** It repeats a challenged request without the body. */
    @Override
    boolean answersDigest(Call call) {
        return !call.hasBody();
    }

    @Override
    String main(Call call) {
        String main = Lines.fill(
                "Future<void> main() async {\n§\n  print(response.statusCode);\n  print(text);\n}", send(call));
        return blocks("import 'dart:convert';\nimport 'dart:io';", main, helpers("\n\n"));
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            Future<String> fetchToken() async {
            §
              final token = response.statusCode < 300 ? jsonDecode(text)['access_token'] : null;
              if (token is! String) throw StateError('The token URL answered ${response.statusCode} with no access token.');
              return token;
            }""", send(call));
    }

    private Lines send(Call call) {
        noteHeadersBeyondAscii(call);
        if (call.settings().followRedirects() && !Set.of("GET", "HEAD").contains(call.method())) {
            note("This library follows redirects only for GET and HEAD, and a 303 after POST.");
        }
        Lines out = new Lines("  ");
        out.add("final client = HttpClient();");
        out.addIf(
                call.hasTimeout(),
                "const timeout = Duration(milliseconds: §);\nclient.connectionTimeout = timeout;",
                call.timeoutMs());
        out.addIf(!call.settings().verifyTls(), "client.badCertificateCallback = (certificate, host, port) => true;");
        call.digest()
                .filter(login -> answersDigest(call))
                .ifPresent(login -> out.add("""
            client.authenticate = (url, scheme, realm) async {
              client.authenticate = null;
              client.addCredentials(url, realm ?? '', HttpClientDigestCredentials(§, §));
              return true;
            };
            """, text(login.username()), text(login.password())));
        out.add(
                "final request = await client.openUrl(§, Uri.parse(§));",
                literal(call.method()),
                text(parsedUrl(call)));
        out.addIf(!call.settings().followRedirects(), "request.followRedirects = false;");
        mergedHeaders(call)
                .forEach(header -> out.add("request.headers.set(§, §);", literal(header.name()), text(header.value())));
        out.list(
                "final body = <int>[",
                "  ...§,",
                "];\nrequest.contentLength = body.length;\nrequest.add(body);",
                call.body().stream().map(this::bytes));
        out.addIf(call.expectsBody() && !call.hasBody(), "request.contentLength = 0;");
        String limit = call.hasTimeout() ? ".timeout(timeout)" : "";
        out.add("""
            final response = await request.close()§;
            final text = await response.transform(const Utf8Decoder(allowMalformed: true)).join()§;
            client.close();
            """, limit, limit);
        return out;
    }

    private String bytes(Chunk chunk) {
        return chunk(
                chunk, value -> "utf8.encode(" + text(value) + ")", path -> "File(" + path + ").readAsBytesSync()");
    }

    /** A literal of many lines loses its first if that is blank, or only a backslash. */
    @Override
    String literal(String text) {
        boolean isRaw =
                text.strip().contains("\n") && Quoting.isVerbatim(text, "'''") && text.matches("(?s)[^\\s\\\\'].*[^']");
        return isRaw ? "r'''" + text + "'''" : "'" + Quoting.escape(text, "'$", Quoting::braced) + "'";
    }

    @Override
    String input(String name) {
        return calling(ENV, "env(§)", literal(name));
    }

    @Override
    String accessToken() {
        return "await fetchToken()";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> "Uri.encodeComponent(" + expression + ")";
            case JSON -> calling(JSON_ESCAPE, "jsonEscape(§)", expression);
            case BASE64 -> "base64Encode(utf8.encode(" + expression + "))";
        };
    }
}
