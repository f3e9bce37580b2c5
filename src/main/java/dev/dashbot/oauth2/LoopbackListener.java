package dev.dashbot.oauth2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.dashbot.base.Percent;
import dev.dashbot.http.Target;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Receives the browser at a redirect URL on this machine that is not Dashbot's own, for the time of one sign-in. */
final class LoopbackListener {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)localhost|127(?:\\.(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]");

    private final List<HttpServer> servers = new ArrayList<>();
    private final String path;
    private final Function<String, CallbackPage> receiver;
    private int answering;
    private boolean isClosed;

    /** Listens from now on, or throws an {@link OAuthFailure}. The receiver gets each visit's query. */
    LoopbackListener(Target target, Function<String, CallbackPage> receiver, Executor threads) {
        this.path = Percent.decode(target.path());
        this.receiver = receiver;
        try {
            for (InetAddress address : addresses(target)) {
                listen(new InetSocketAddress(address, target.port()), threads);
            }
        } catch (IOException e) {
            close();
            throw new OAuthFailure(
                    Flow.Code.PORT_BUSY,
                    "Dashbot can't listen on port %d for the redirect URL (%s). Stop what uses that port, or register another with the provider."
                            .formatted(target.port(), e.getMessage()));
        }
    }

    static boolean canServe(Target target) {
        return !target.isSecure() && LOOPBACK.matcher(target.host()).matches();
    }

    /** Frees the port now, or as soon as the page that is being answered is out. */
    synchronized void close() {
        isClosed = true;
        stopIfDue();
    }

    /** A browser may take localhost for either address. */
    @SuppressWarnings("AddressSelection") // These are literals, not host names.
    private static List<InetAddress> addresses(Target target) throws IOException {
        if (!target.host().equalsIgnoreCase("localhost")) {
            return List.of(InetAddress.getByName(target.bareHost()));
        }
        InetAddress version4 = InetAddress.getByName("127.0.0.1");
        InetAddress version6 = InetAddress.getByName("::1");
        return NetworkInterface.getByInetAddress(version6) == null ? List.of(version4) : List.of(version4, version6);
    }

    private synchronized void listen(InetSocketAddress address, Executor threads) throws IOException {
        HttpServer server = HttpServer.create(address, 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
        servers.add(server);
    }

    private void serve(HttpExchange exchange) throws IOException {
        countAnswering(1);
        try (exchange) {
            if (exchange.getRequestMethod().equals("GET")
                    && path.equals(exchange.getRequestURI().getPath())) {
                answer(
                        exchange,
                        receiver.apply(
                                requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")));
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        } finally {
            countAnswering(-1);
        }
    }

    private static void answer(HttpExchange exchange, CallbackPage page) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", CallbackPage.MEDIA_TYPE);
        headers.set("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cache-Control", "no-store");
        headers.set("Connection", "close");
        byte[] html = page.html().getBytes(UTF_8);
        exchange.sendResponseHeaders(page.status(), html.length);
        exchange.getResponseBody().write(html);
    }

    private synchronized void countAnswering(int change) {
        answering += change;
        stopIfDue();
    }

    private void stopIfDue() {
        if (isClosed && answering == 0) {
            servers.forEach(server -> server.stop(0));
            servers.clear();
        }
    }
}
