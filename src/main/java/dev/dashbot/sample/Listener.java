package dev.dashbot.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.MissingNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves a bookshop on a loopback port of its own, apart from the app and its token. */
final class Listener implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:\\d+)?");

    /** Far more than a book takes. */
    private static final int MOST_BODY_BYTES = 64 * 1024;

    /** Slow enough to watch events arrive. */
    private static final long EVENT_GAP_MS = 300;

    private final Bookshop shop = new Bookshop();
    private final ExecutorService threads = Executors.newFixedThreadPool(8, new DaemonThreads("sample"));
    private final HttpServer server;

    /** Takes a free port if the preferred one is taken, or is 0. */
    Listener(int preferredPort) throws IOException {
        server = bind(preferredPort);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    static String urlOf(int port) {
        return "http://" + HOST + ":" + port;
    }

    String url() {
        return urlOf(server.getAddress().getPort());
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private static HttpServer bind(int port) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        try {
            return HttpServer.create(new InetSocketAddress(loopback, port), 0);
        } catch (IOException taken) {
            return HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(reply.status(), -1);
                return;
            }
            boolean isStream = reply.pieces().size() > 1;
            exchange.sendResponseHeaders(
                    reply.status(), isStream ? 0 : reply.pieces().get(0).length);
            for (byte[] piece : reply.pieces()) {
                exchange.getResponseBody().write(piece);
                exchange.getResponseBody().flush();
                Thread.sleep(isStream ? EVENT_GAP_MS : 0);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        if (!LOOPBACK.matcher(header(exchange, "Host")).matches()
                || !header(exchange, "Origin").isEmpty()) {
            return Reply.problem(403, "The sample answers no web page, and no other host name than its own.");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            return Reply.problem(413, "A body can have 64 KiB at most.");
        }
        return shop.answer(new Call(
                exchange.getRequestMethod().equals("HEAD") ? "GET" : exchange.getRequestMethod(),
                exchange.getRequestURI().getRawPath(),
                parameters(requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")),
                header(exchange, "Accept"),
                header(exchange, "Authorization"),
                Json.parse(new String(body, UTF_8)).orElse(MissingNode.getInstance())));
    }

    private static String header(HttpExchange exchange, String name) {
        return requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
    }

    private static Map<String, String> parameters(String query) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            parameters.put(Percent.decodeForm(parts[0]), parts.length > 1 ? Percent.decodeForm(parts[1]) : "");
        }
        return parameters;
    }
}
