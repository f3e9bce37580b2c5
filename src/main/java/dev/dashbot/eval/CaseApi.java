package dev.dashbot.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The API of one case at a time, on a free loopback port. */
final class CaseApi implements AutoCloseable {
    private final HttpServer server;
    private volatile List<EvalCase.Demand> demands = List.of();
    private volatile boolean hasAccepted;

    CaseApi() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String authority() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    /** A case's own demands on the path come before the 404, so that they can explain it. */
    void serve(EvalCase served) {
        String[] call = served.api().split(" ", 2);
        List<EvalCase.Demand> all = new ArrayList<>(served.demands());
        all.add(new EvalCase.Demand("path", Pattern.quote(call[1]), 404, null, null));
        all.add(new EvalCase.Demand("method", call[0], 405, Map.of("Allow", call[0]), null));
        all.sort(Comparator.comparing((EvalCase.Demand demand) -> !demand.of().equals("path"))
                .thenComparing(demand -> !demand.of().equals("method")));
        demands = all;
    }

    /** Whether a request that the work made met every demand. */
    boolean accepts(Runnable work) {
        hasAccepted = false;
        work.run();
        return hasAccepted;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            Optional<EvalCase.Demand> unmet = demands.stream()
                    .filter(demand -> !Pattern.compile(demand.is(), Pattern.DOTALL)
                            .matcher(part(demand.of(), exchange, body))
                            .matches())
                    .findFirst();
            hasAccepted |= unmet.isEmpty();
            unmet.map(EvalCase.Demand::headers)
                    .ifPresent(headers -> headers.forEach(exchange.getResponseHeaders()::set));
            byte[] answer = unmet.map(EvalCase.Demand::body)
                    .filter(JsonNode::isObject)
                    .map(JsonNode::toString)
                    .orElse("{}")
                    .getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            boolean isHead = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(unmet.map(EvalCase.Demand::status).orElse(200), isHead ? -1 : answer.length);
            exchange.getResponseBody().write(isHead ? new byte[0] : answer);
        }
    }

    private static String part(String of, HttpExchange exchange, String body) {
        String[] words = of.split(" ", 2);
        // As it came: a parsed URI takes the first segment after a doubled slash for a host.
        String[] target = exchange.getRequestURI().toString().split("\\?", 2);
        return switch (words[0]) {
            case "method" -> exchange.getRequestMethod();
            case "path" -> target[0];
            case "body" -> body;
            case "header" -> String.join(", ", exchange.getRequestHeaders().getOrDefault(words[1], List.of()));
            case "param" -> parameter(target.length > 1 ? target[1] : "", words[1]);
            case "json" ->
                Json.parse(body).map(json -> json.at(words[1]).toString()).orElse("");
            default -> throw new IllegalArgumentException("No request has a part \"" + of + "\"");
        };
    }

    private static String parameter(String query, String name) {
        return Stream.of(query.split("&"))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> Percent.decodeForm(pair.substring(name.length() + 1)))
                .collect(joining(","));
    }
}
