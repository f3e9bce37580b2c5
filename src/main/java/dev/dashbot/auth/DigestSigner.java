package dev.dashbot.auth;

import dev.dashbot.auth.digest.Challenge;
import dev.dashbot.auth.digest.DigestCredentials;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Digest auth (RFC 7616) for one send, from the server's challenge or from a realm and nonce that are known already. It
 * keeps the last challenge for the requests that follow a redirect.
 */
final class DigestSigner implements Signer {
    private final Auth.Digest auth;
    private final Supplier<String> clientNonces;
    private final Clock clock;
    private @Nullable DigestCredentials last;
    private boolean hasAnswered;

    DigestSigner(Auth.Digest auth, Supplier<String> clientNonces, Clock clock) {
        this.auth = auth;
        this.clientNonces = clientNonces;
        this.clock = clock;
    }

    @Override
    public Outgoing sign(Outgoing request) {
        hasAnswered = false;
        if (last != null) {
            return use(last.next(), request);
        }
        return Challenge.knownTo(auth)
                .map(known -> use(credentials(known), request))
                .orElse(request);
    }

    /** A refused answer means a wrong password, unless the server calls the nonce stale. */
    @Override
    public Optional<Outgoing> answer(Outgoing request, List<Row> responseHeaders) {
        if (request.header("Authorization").isPresent()) {
            return Optional.empty();
        }
        return Challenge.in(responseHeaders).stream()
                .filter(challenge -> !hasAnswered || challenge.isStale())
                .max(Comparator.comparing(Challenge::isSupported).thenComparing(this::isPreferred))
                .map(challenge -> {
                    hasAnswered = true;
                    return use(credentials(challenge), request);
                });
    }

    private boolean isPreferred(Challenge challenge) {
        return !auth.algorithm().isEmpty() && challenge.get("algorithm").equalsIgnoreCase(auth.algorithm());
    }

    private DigestCredentials credentials(Challenge challenge) {
        return new DigestCredentials(auth, challenge, clientNonces.get(), countFor(challenge));
    }

    /**
     * A new nonce starts at 1. A server that refuses a nonce and offers it again may have seen its count in an earlier
     * send. The clock gives a higher one with nothing to store, also across restarts and processes.
     */
    private int countFor(Challenge challenge) {
        if (last == null || !last.challenge().get("nonce").equals(challenge.get("nonce"))) {
            return 1;
        }
        return Math.max(last.count() + 1, (int) (clock.millis() % Integer.MAX_VALUE));
    }

    private Outgoing use(DigestCredentials credentials, Outgoing request) {
        last = credentials;
        return request.withDefaultHeader("Authorization", credentials.header(request));
    }
}
