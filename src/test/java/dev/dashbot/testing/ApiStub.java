package dev.dashbot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An API on a free loopback port that records what it receives, and answers 200 until told otherwise. */
public final class ApiStub implements AutoCloseable {
    /** A request as it arrived. Header names are in lower case. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Received(String method, String target, Map<String, List<String>> headers, byte[] body) {
        public String header(String name) {
            return headers.containsKey(name) ? headers.get(name).get(0) : null;
        }

        public String text() {
            return new String(body, UTF_8);
        }
    }

    public interface Handler {
        void handle(Received request, HttpExchange exchange) throws Exception;
    }

    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private volatile Handler handler = (request, exchange) -> respond(exchange, 200, "{\"ok\":true}");

    public ApiStub() {
        this(unbound());
    }

    /** Serves from the given server, which is not yet bound. */
    public ApiStub(HttpServer server) {
        this.server = server;
        try {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    /** Answers with JSON. Headers are names and values in turn. */
    public static void respond(HttpExchange exchange, int status, String body, String... headers) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        respond(exchange, status, body.getBytes(UTF_8), headers);
    }

    public static void respond(HttpExchange exchange, int status, byte[] body, String... headers) throws IOException {
        for (int index = 0; index < headers.length; index += 2) {
            exchange.getResponseHeaders().set(headers[index], headers[index + 1]);
        }
        boolean isEmpty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, isEmpty ? -1 : body.length);
        if (!isEmpty) {
            exchange.getResponseBody().write(body);
        }
    }

    public void answer(Handler handler) {
        this.handler = handler;
    }

    public void answer(int status, String body, String... headers) {
        answer((request, exchange) -> respond(exchange, status, body, headers));
    }

    public String host() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    public String url() {
        return "http://" + host();
    }

    public List<Received> received() {
        return received;
    }

    public Received last() {
        return received.get(received.size() - 1);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, List<String>> headers = new HashMap<>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
            Received request = new Received(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI().toString(),
                    headers,
                    exchange.getRequestBody().readAllBytes());
            received.add(request);
            handler.handle(request, exchange);
        } catch (Exception e) {
            throw new IOException(e);
        }
    }

    private static HttpServer unbound() {
        try {
            return HttpServer.create();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
