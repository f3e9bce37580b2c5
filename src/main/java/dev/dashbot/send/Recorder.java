package dev.dashbot.send;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Times;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.log.Log;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Warning;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes up one send as an exchange and in the log, with credentials masked in all but the response. */
final class Recorder {
    private final String time = Times.now();
    private final Request request;
    private final Trace trace;
    private final Secrets secrets;
    private final Masker masker;
    private Exchange.Sent sent;
    private final SendLog log;
    private final StreamUpdate.Listener listener;
    private final LongConsumer room;
    private @Nullable Outgoing last;

    /** {@code room} is told of each part of a body that is kept, and may block until there is memory for it. */
    Recorder(
            Request request, Secrets secrets, Trace trace, Log log, StreamUpdate.Listener listener, LongConsumer room) {
        this.room = room;
        this.listener = listener;
        this.request = request;
        this.trace = trace;
        this.secrets = secrets;
        masker = secrets.masker();
        this.log = new SendLog(log, request.id(), masker);
        sent = new Exchange.Sent(request.method(), masker.mask(request.url()), List.of());
    }

    Masker masker() {
        return masker;
    }

    /** Adds credentials that the request doesn't hold itself. */
    void learn(List<String> credentials) {
        credentials.forEach(secrets::learnValue);
    }

    /** Notes what goes out. Requests that follow a redirect are in the trace instead. */
    void sending(Outgoing outgoing) {
        last = outgoing;
        if (trace.redirects().isEmpty()) {
            secrets.learnRows(outgoing.headers());
            sent = shown(outgoing);
        }
    }

    /** Reads a response's body. The listener hears of an event stream while it comes. */
    BoundedRead readBody(Incoming head, InputStream body) {
        if (listener.equals(StreamUpdate.Listener.NONE) || !LiveStream.isStream(head)) {
            return BoundedRead.of(body, room);
        }
        KeepingStream kept = new KeepingStream(body, room);
        LiveStream live = new LiveStream(request.id(), head, listener);
        try {
            live.follow(kept);
            return kept.finish();
        } finally {
            live.end();
        }
    }

    /** Notes the answer to what went out last. */
    void received(Incoming response, double timeMs) {
        if (log.isKept()) {
            log.roundTrip(shown(requireNonNull(last)), response, timeMs);
        }
    }

    /** Notes a step between round trips. */
    void step(String message) {
        log.step(message);
    }

    Sender.Result answered(Incoming incoming) {
        byte[] body = Decompressor.decompress(incoming, trace, room);
        Optional<String> text = BodyText.decode(body, incoming.headers(), trace);
        boolean isTruncated = text.isPresent() && body.length > BodyText.SHOWN_BYTES;
        Exchange.Response response = new Exchange.Response(
                incoming.status(),
                incoming.statusText(),
                incoming.headers(),
                text.orElse(""),
                body.length,
                text.isEmpty(),
                isTruncated,
                trace.totalMs(),
                trace.timings());
        Exchange.Failure failure =
                incoming.failure() == null ? null : incoming.failure().toFailure();
        if (failure != null && isEndOfStream(failure.code(), incoming)) {
            trace.warn("The event stream was still open when the send ended. What came is kept.");
            failure = null;
        }
        return new Sender.Result(
                exchange(response, failure), body, secrets.echoedIn(response), Optional.ofNullable(last));
    }

    Sender.Result failed(SendFailure failure) {
        return new Sender.Result(exchange(null, failure.toFailure()), new byte[0], Set.of(), Optional.ofNullable(last));
    }

    /** An event stream has no end of its own, so being stopped is not its failure. Lines of JSON may have one. */
    private static boolean isEndOfStream(Exchange.Code code, Incoming incoming) {
        return HttpSyntax.mediaType(incoming.headers()).equals("text/event-stream")
                ? code != Exchange.Code.CONNECTION
                : code == Exchange.Code.CANCELLED && LiveStream.isStream(incoming);
    }

    private Exchange.Sent shown(Outgoing outgoing) {
        Outgoing shown = request.auth() instanceof Auth.ApiKey key ? withoutKey(outgoing, key.name()) : outgoing;
        return new Exchange.Sent(shown.method(), masker.mask(shown.target().toString()), masker.mask(shown.headers()));
    }

    /** An API key may have an ordinary name, and be too short to be known by its value. */
    private Outgoing withoutKey(Outgoing outgoing, String name) {
        Pattern parameter = Pattern.compile("(?<=[?&]" + Pattern.quote(Percent.encode(name)) + "=)[^&]+");
        return outgoing.withTarget(outgoing.target()
                        .withPathAndQuery(parameter
                                .matcher(outgoing.target().pathAndQuery())
                                .replaceAll(Secrets.MASK)))
                .withHeaders(outgoing.headers().stream()
                        .map(header ->
                                header.isHeader(name) ? header.withValue(masker.maskSecret(header.value())) : header)
                        .toList());
    }

    private Exchange exchange(Exchange.@Nullable Response response, Exchange.@Nullable Failure failure) {
        Exchange exchange = new Exchange(
                Ids.next(),
                request.id(),
                time,
                sent,
                response,
                failure == null ? null : new Exchange.Failure(failure.code(), masker.mask(failure.message())),
                trace.redirects().stream()
                        .map(redirect -> new Exchange.Redirect(redirect.status(), masker.mask(redirect.url())))
                        .toList(),
                trace.warnings().stream().map(masker::mask).map(Warning::new).toList(),
                List.of(),
                List.of());
        log.ended(exchange);
        return exchange;
    }
}
