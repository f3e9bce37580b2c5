package dev.dashbot.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;

/** An API that answers every request with the same JSON, and counts them. */
final class LoopbackApi implements AutoCloseable {
    private final AtomicInteger calls = new AtomicInteger();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    LoopbackApi(String json) throws IOException {
        byte[] body = json.getBytes(UTF_8);
        server.createContext("/", exchange -> {
            try (exchange) {
                calls.incrementAndGet();
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The number of requests since the last call. */
    int takeCalls() {
        return calls.getAndSet(0);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
