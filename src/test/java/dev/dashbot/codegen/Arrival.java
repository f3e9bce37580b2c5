package dev.dashbot.codegen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.dashbot.http.HttpSyntax;
import dev.dashbot.testing.ApiStub;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A received request, less what a library may choose for itself: its own headers, a boundary, the case of an escape. */
record Arrival(String method, String target, Map<String, String> headers, List<String> content) {
    private static final Pattern COMPARED = Pattern.compile("authorization|cookie|content-type|x-.*");

    static Arrival of(ApiStub.Received request) {
        Map<String, String> headers = new TreeMap<>();
        request.headers().forEach((name, values) -> headers.put(name, String.join(", ", values)));
        headers.keySet().removeIf(COMPARED.asMatchPredicate().negate());
        String type = headers.getOrDefault("content-type", "");
        String body = new String(request.body(), ISO_8859_1);
        Optional<String> boundary = HttpSyntax.parameter(type, "boundary");
        headers.computeIfPresent("content-type", (name, value) -> value.replaceFirst("; ?boundary=.*", ""));
        // Each answer to a challenge has a nonce of its own, and the server has checked it.
        headers.computeIfPresent("authorization", (name, value) -> value.startsWith("Digest ") ? "Digest" : value);
        List<String> content = boundary.map(found -> parts(body, found)).orElse(List.of(spelling(type, body)));
        return new Arrival(request.method(), request.target(), headers, content);
    }

    /** Encoders differ on how they spell a space in a form, and an ampersand in JSON. */
    private static String spelling(String type, String body) {
        if (type.endsWith("urlencoded")) {
            return body.replace("%20", "+");
        }
        return type.endsWith("json") ? body.replace("\\u0026", "&") : body;
    }

    private static List<String> parts(String body, String boundary) {
        return Stream.of(body.split(Pattern.quote("--" + boundary), -1))
                .map(part -> part.replaceFirst("Content-Length: \\d+\r\n", ""))
                .toList();
    }
}
