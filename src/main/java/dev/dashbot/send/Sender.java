package dev.dashbot.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dashbot.auth.Signer;
import dev.dashbot.base.BodyMemory;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.http.CookieJar;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.log.Log;
import dev.dashbot.script.Received;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sends requests without their scripts, and stores nothing. Safe for many threads at once. */
public final class Sender {
    /**
     * An exchange, with what is not shown in it.
     *
     * @param body all of the response body that was kept
     * @param echoes the credentials that the response repeats
     * @param last its last request, as it went on the wire
     */
    @SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
    public record Result(Exchange exchange, byte[] body, Set<String> echoes, Optional<Outgoing> last) {
        public Optional<Target> lastTarget() {
            return last.map(Outgoing::target);
        }

        /** The response for a script. Throws a {@link Problem} if no whole one came. */
        public Received received() {
            Exchange.Failure error = exchange.error();
            if (error != null) {
                throw Problem.invalid(error.code().id(), error.message());
            }
            Exchange.Response response = requireNonNull(exchange.response());
            boolean isShown = !response.bodyTruncated() && !response.binary();
            return new Received(
                    response.status(),
                    response.statusText(),
                    response.headers(),
                    response.size(),
                    response.timeMs(),
                    last.map(sent -> new Exchange.Sent(
                                    sent.method(), sent.target().toString(), sent.headers()))
                            .orElse(exchange.sent()),
                    () -> body,
                    () -> isShown ? response.body() : BodyText.decodeWhole(body, response.headers()),
                    () -> last.map(Outgoing::body)
                            .map(bytes -> new String(bytes, UTF_8))
                            .orElse(""));
        }
    }

    private final Transport transport;
    private final BodyMemory memory;
    private final Function<String, Optional<Attachment>> attachments;
    private final TokenSource tokens;
    private final Log log;
    private final Restriction restriction;
    private final @Nullable CookieJar cookies;

    /** One that can't do OAuth 2, and logs nothing. */
    public Sender(Network network, Function<String, Optional<Attachment>> attachments) {
        this(network, attachments, TokenSource.NONE, Log.NONE);
    }

    public Sender(Network network, Function<String, Optional<Attachment>> attachments, TokenSource tokens, Log log) {
        this(new Transport(network), network.memory(), attachments, tokens, log, Restriction.NONE, null);
    }

    private Sender(
            Transport transport,
            BodyMemory memory,
            Function<String, Optional<Attachment>> attachments,
            TokenSource tokens,
            Log log,
            Restriction restriction,
            @Nullable CookieJar cookies) {
        this.transport = transport;
        this.memory = memory;
        this.attachments = attachments;
        this.tokens = tokens;
        this.log = log;
        this.restriction = restriction;
        this.cookies = cookies;
    }

    Sender under(Restriction other) {
        return new Sender(transport, memory, attachments, tokens, log, other, cookies);
    }

    Sender keeping(CookieJar jar) {
        return new Sender(transport, memory, attachments, tokens, log, restriction, jar);
    }

    /** Blocks until the send is over. Whatever goes wrong with the request or the network is the exchange's error. */
    public Result send(Request request, Variables variables, Cancellation cancellation) {
        return send(request, variables, cancellation, StreamUpdate.Listener.NONE);
    }

    Result send(Request request, Variables variables, Cancellation cancellation, StreamUpdate.Listener listener) {
        Secrets secrets = new Secrets(variables);
        secrets.learn(request);
        return send(request, variables, secrets, cancellation, listener);
    }

    /** {@code secrets} know the request's credentials already, and learn those that the send turns up. */
    Result send(
            Request request,
            Variables variables,
            Secrets secrets,
            Cancellation cancellation,
            StreamUpdate.Listener listener) {
        Trace trace = new Trace();
        Deadline deadline = new Deadline(request.settings().timeoutMs(), cancellation);
        Recorder recorder = new Recorder(request, secrets, trace, log, listener, bytes -> claim(bytes, deadline));
        recorder.learn(tokens.secrets());
        Filler filler = new Filler(variables);
        try (deadline) {
            Preparer preparer = new Preparer(filler, attachments, trace);
            Outgoing outgoing = preparer.prepare(request);
            Auth auth = preparer.auth(request, outgoing.target());
            warnOfUnsent(request, filler, trace);
            TokenStep token = new TokenStep(tokens, restriction, deadline, trace, recorder);
            Signer signer =
                    Signer.of(token.resolve(auth, outgoing, request.settings().verifyTls()));
            Incoming response = new Journey(
                            transport, restriction, cookies, request.settings(), deadline, trace, recorder)
                    .follow(outgoing, signer);
            token.review(outgoing.target(), response);
            return recorder.answered(response);
        } catch (Problem problem) {
            return recorder.failed(SendFailure.of(problem));
        } catch (SendFailure failure) {
            return recorder.failed(failure);
        }
    }

    private void claim(long bytes, Deadline deadline) {
        try {
            memory.claim(bytes, deadline::hasEnded);
        } catch (Problem busy) {
            throw new Problem(
                    busy.kind(),
                    busy.code(),
                    "The API answered, but the send ended before there was room for its body. " + busy.detail());
        }
    }

    private static void warnOfUnsent(Request request, Filler filler, Trace trace) {
        filler.unknown()
                .forEach(
                        name -> trace.warn("The variable {{%s}} has no value, and was sent as typed.".formatted(name)));
        filler.emptySecrets()
                .forEach(name -> trace.warn("The secret {{%s}} is empty. Fill it in its environment.".formatted(name)));
        if (request.auth() instanceof Auth.Bearer bearer && bearer.token().isEmpty()) {
            trace.warn("The bearer token is empty, so none was sent. Set it in the Auth tab.");
        }
    }
}
