package dev.dashbot.send;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Proxies;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Row;
import java.io.IOException;
import java.net.Socket;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;

/**
 * Makes one round trip on a connection of its own. A reused connection can turn out to be dead after a request was
 * written to it, which leaves the choice between a silent retry and a false failure.
 */
final class Transport {
    private static final Set<String> METHODS_WITH_CONTENT = Set.of("POST", "PUT", "PATCH");

    private final Dialer dialer;
    private final Proxies proxies;

    Transport(Network network) {
        dialer = new Dialer(network.allowedHosts());
        proxies = network.proxies();
    }

    /** Adds the headers that frame the message, and checks that every header is one line. */
    static Outgoing framed(Outgoing request) {
        Outgoing framed = request;
        if (request.header("Host").isEmpty()) {
            framed = request.withHeaders(
                    Stream.concat(Stream.of(Row.of("Host", request.target().authority())), request.headers().stream())
                            .toList());
        }
        framed.headers().forEach(header -> HttpSyntax.checkHeader(header.name(), header.value()));
        framed = framed.withoutHeaders(header -> header.isHeader("Content-Length"));
        byte[] body = request.body();
        if (request.header("Transfer-Encoding")
                .filter(value -> value.strip().equalsIgnoreCase("chunked"))
                .isPresent()) {
            return new Outgoing(
                    framed.method(), framed.target(), framed.headers(), requireNonNullElse(body, new byte[0]));
        } else if (request.header("Transfer-Encoding").isPresent()) {
            throw Problem.invalid(
                    "invalid_request",
                    "Dashbot can send Transfer-Encoding only as \"chunked\". Change or remove that header.");
        }
        boolean hasLength = body != null || METHODS_WITH_CONTENT.contains(request.method());
        return hasLength
                ? framed.withHeader("Content-Length", Integer.toString(body == null ? 0 : body.length))
                : framed;
    }

    /** Sends a {@link #framed} request. The body of a response that {@code isPassing} accepts is left unread. */
    Incoming roundTrip(
            Outgoing request,
            boolean verifyTls,
            Predicate<Incoming> isPassing,
            BodyReader reader,
            Deadline deadline,
            Trace trace)
            throws SendFailure {
        Target target = request.target();
        Proxies.Server proxy =
                proxies.forOrigin(target.scheme(), target.host(), target.port()).orElse(null);
        Function<Exception, SendFailure> explain = cause -> deadline.failure(trace.phase())
                .orElseGet(() -> NetworkErrors.explain(cause, trace.phase(), target, proxy));
        try (Socket socket = proxy == null
                ? dialer.dial(target, deadline, trace)
                : dialer.dialProxy(proxy, target, deadline, trace)) {
            boolean isForwarded = proxy != null && !proxy.socks() && !target.isSecure();
            if (proxy != null && !isForwarded) {
                Tunnel.open(socket, proxy, target);
            }
            Wire wire = new Wire(secured(socket, target, verifyTls, trace));
            trace.enter(Trace.Phase.WAIT);
            ClassicHttpResponse response = proxy != null && isForwarded
                    ? wire.exchangeHeads(Tunnel.withCredentials(request, proxy), target.toString())
                    : wire.exchangeHeads(request, target.pathAndQuery());
            Incoming head = new Incoming(
                    response.getCode(),
                    requireNonNullElse(response.getReasonPhrase(), ""),
                    Wire.headers(response),
                    new byte[0],
                    false,
                    null);
            if (isPassing.test(head)) {
                return head;
            }
            trace.enter(Trace.Phase.DOWNLOAD);
            BoundedRead body = wire.readBody(request.method(), response, stream -> reader.read(head, stream));
            SendFailure failure = body.failure() == null ? null : explain.apply(body.failure());
            return new Incoming(head.status(), head.statusText(), head.headers(), body.bytes(), body.isCut(), failure);
        } catch (IOException | HttpException e) {
            throw explain.apply(e);
        } finally {
            trace.pause();
        }
    }

    private static Socket secured(Socket socket, Target target, boolean verifyTls, Trace trace) throws IOException {
        if (!target.isSecure()) {
            return socket;
        }
        trace.enter(Trace.Phase.TLS);
        return Tls.start(socket, target, verifyTls);
    }
}
