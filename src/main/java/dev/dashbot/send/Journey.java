package dev.dashbot.send;

import dev.dashbot.auth.Signer;
import dev.dashbot.http.CookieJar;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.SendSettings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The round trips of one send: the request, an answer to an auth challenge, and redirects. */
final class Journey {
    private static final int UNAUTHORIZED = 401;

    private final Transport transport;
    private final Restriction restriction;
    private final @Nullable CookieJar cookies;
    private final SendSettings settings;
    private final Deadline deadline;
    private final Trace trace;
    private final Recorder recorder;

    Journey(
            Transport transport,
            Restriction restriction,
            @Nullable CookieJar cookies,
            SendSettings settings,
            Deadline deadline,
            Trace trace,
            Recorder recorder) {
        this.transport = transport;
        this.settings = settings;
        this.restriction = restriction;
        this.cookies = cookies;
        this.deadline = deadline;
        this.trace = trace;
        this.recorder = recorder;
    }

    /** Gives the last response. Credentials that were left behind stay behind, also if a redirect leads back. */
    Incoming follow(Outgoing first, Signer firstSigner) throws SendFailure {
        Outgoing request = first;
        Signer signer = firstSigner;
        while (true) {
            Incoming response = authenticated(request, signer);
            Target next = nextTarget(request, response).orElse(null);
            if (next == null) {
                warnIfUnfollowed(response);
                return response;
            } else if (trace.redirects().size() == Redirects.MAX) {
                throw new SendFailure(
                        Exchange.Code.CONNECTION,
                        "The server redirects on after 20 redirects, probably in a loop. Switch off following redirects to see the first.");
            }
            trace.redirected(response.status(), next);
            recorder.step("Following the redirect to " + next);
            if (!next.origin().equals(request.target().origin())) {
                Outgoing anonymous = Redirects.withoutCredentials(request, recorder.masker());
                if (!signer.sign(request)
                        .withoutHeaders(header -> header.isHeader("Host"))
                        .equals(anonymous)) {
                    trace.warn("Credentials were not sent on to %s, which is another origin.".formatted(next.origin()));
                }
                request = anonymous;
                signer = Signer.of(Auth.none());
            }
            request = Redirects.follow(request, response.status(), next);
        }
    }

    private Incoming authenticated(Outgoing request, Signer signer) throws SendFailure {
        Incoming response = roundTrip(signer.sign(request));
        // One answer to the challenge and two to stale nonces: a server that asks for more would never stop.
        for (int answersLeft = 3; answersLeft > 0 && response.status() == UNAUTHORIZED; answersLeft--) {
            Optional<Outgoing> answer = signer.answer(request, response.headers());
            if (answer.isEmpty()) {
                break;
            }
            recorder.step("Answering the server's auth challenge");
            response = roundTrip(answer.get());
        }
        return response;
    }

    private Incoming roundTrip(Outgoing request) throws SendFailure {
        Outgoing framed = Transport.framed(cookies == null ? request : cookies.addTo(request));
        restriction.checkRequest(framed);
        recorder.sending(framed);
        double before = trace.totalMs();
        Incoming response = transport.roundTrip(
                framed,
                settings.verifyTls(),
                head -> nextTarget(request, head).isPresent(),
                recorder::readBody,
                deadline,
                trace);
        if (cookies != null) {
            cookies.receive(request.target(), response.headers());
        }
        recorder.received(response, trace.totalMs() - before);
        return response;
    }

    private Optional<Target> nextTarget(Outgoing request, Incoming response) {
        return isToFollow(response) ? Redirects.location(request.target(), response) : Optional.empty();
    }

    private void warnIfUnfollowed(Incoming response) {
        if (isToFollow(response)) {
            trace.warn("The redirect was not followed, since its Location is not an http or https URL.");
        }
    }

    private boolean isToFollow(Incoming response) {
        return settings.followRedirects() && Redirects.isRedirect(response);
    }
}
