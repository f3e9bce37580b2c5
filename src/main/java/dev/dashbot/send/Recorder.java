package dev.dashbot.send;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Times;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes up one send as an exchange, with credentials masked in all but the response. */
final class Recorder {
    private final String time = Times.now();
    private final Request request;
    private final Trace trace;
    private final Secrets secrets;
    private final Masker masker;
    private Exchange.Sent sent;
    private @Nullable Target lastTarget;

    Recorder(Request request, Variables variables, Trace trace) {
        this.request = request;
        this.trace = trace;
        secrets = new Secrets(variables);
        secrets.learn(request);
        masker = secrets.masker();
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
        lastTarget = outgoing.target();
        if (trace.redirects().isEmpty()) {
            secrets.learnRows(outgoing.headers());
            Outgoing shown = request.auth() instanceof Auth.ApiKey key ? withoutKey(outgoing, key.name()) : outgoing;
            sent = new Exchange.Sent(
                    shown.method(), masker.mask(shown.target().toString()), masker.mask(shown.headers()));
        }
    }

    Sender.Result answered(Incoming incoming) {
        byte[] body = Decompressor.decompress(incoming, trace);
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
        // An event stream has no end of its own, so being stopped is not its failure.
        if (failure != null
                && failure.code() != Exchange.Code.CONNECTION
                && HttpSyntax.mediaType(incoming.headers()).equals("text/event-stream")) {
            trace.warn("The event stream was still open when the send ended. What came is kept.");
            failure = null;
        }
        return new Sender.Result(
                exchange(response, failure), body, secrets.echoedIn(response), Optional.ofNullable(lastTarget));
    }

    Sender.Result failed(SendFailure failure) {
        return new Sender.Result(
                exchange(null, failure.toFailure()), new byte[0], Set.of(), Optional.ofNullable(lastTarget));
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
        return new Exchange(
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
    }
}
