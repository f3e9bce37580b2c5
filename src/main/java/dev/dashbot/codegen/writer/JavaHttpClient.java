package dev.dashbot.codegen.writer;

import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import java.util.List;

/** Java with the JDK's own client. */
public final class JavaHttpClient extends JavaWriter {
    private static final List<String> RESTRICTED_HEADERS = List.of("connection", "expect", "host", "upgrade");

    @Override
    String usage() {
        return "Needs Java 17 or newer, and no library: java Main.java";
    }

    @Override
    String setUp(Call call) {
        String restricted = RESTRICTED_HEADERS.stream()
                .filter(name -> call.header(name).isPresent())
                .collect(joining(","));
        return restricted.isEmpty()
                ? ""
                : INDENT + "System.setProperty(\"jdk.httpclient.allowRestrictedHeaders\", " + literal(restricted)
                        + ");";
    }

    @Override
    Lines send(Call call) {
        use("java.net.URI", "java.net.http.HttpClient", "java.net.http.HttpRequest", "java.net.http.HttpResponse");
        noteHeadersBeyondAscii(call);
        Lines out = new Lines(INDENT);
        out.add("HttpClient client = HttpClient.newBuilder()\n        .version(HttpClient.Version.HTTP_1_1)");
        out.addIf(call.settings().followRedirects(), "        .followRedirects(HttpClient.Redirect.NORMAL)");
        if (!call.settings().verifyTls()) {
            defineTrustAll();
            out.add("        .sslContext(TrustAll.context())");
        }
        out.add("        .build();");
        out.add("HttpRequest request = HttpRequest.newBuilder(URI.create(§))", text(regularUrl(call, true)));
        call.headers()
                .forEach(header -> out.add("        .header(§, §)", literal(header.name()), text(header.value())));
        if (call.hasBody() || !call.method().equals("GET")) {
            out.add("        .method(§, §)", literal(call.method()), publisher(call.body()));
        }
        if (call.hasTimeout()) {
            out.add(using("java.time.Duration", "        .timeout(Duration.ofMillis(§))", call.timeoutMs()));
        }
        out.add("""
                    .build();
            HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
            int status = response.statusCode();
            String body = response.body();
            """);
        return out;
    }

    private String publisher(List<Chunk> body) {
        use("java.net.http.HttpRequest.BodyPublishers");
        List<String> publishers = body.stream()
                .map(chunk -> chunk(
                        chunk,
                        value -> "BodyPublishers.ofString(" + text(value) + ")",
                        path -> using("java.nio.file.Path", "BodyPublishers.ofFile(Path.of(§))", path)))
                .toList();
        String lineStart = "\n" + INDENT.repeat(3);
        return switch (publishers.size()) {
            case 0 -> "BodyPublishers.noBody()";
            case 1 -> publishers.get(0);
            default -> "BodyPublishers.concat(" + lineStart + String.join("," + lineStart, publishers) + ")";
        };
    }
}
