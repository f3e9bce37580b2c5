package dev.dashbot.oauth2;

import static java.util.stream.Collectors.joining;

import dev.dashbot.http.Target;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** The authorization code grant, with PKCE: sends the browser to the provider, and receives it when it comes back. */
final class CodeFlow {
    private record Expected(Attempt attempt, String redirectUrl, String verifier) {}

    private final Map<String, Expected> byState = new ConcurrentHashMap<>();
    private final Provider provider;
    private final Executor threads;

    CodeFlow(Provider provider, Executor threads) {
        this.provider = provider;
        this.threads = threads;
    }

    void start(Attempt attempt, Home home) {
        Client client = attempt.call().client();
        Target page = client.signInUrl();
        String typed = client.auth().redirectUrl().strip();
        Expected expected = new Expected(attempt, typed.isEmpty() ? home.callbackUrl() : typed, Pkce.random());
        if (!typed.isEmpty()) {
            listenIfElsewhere(expected, home);
        }
        String state = Pkce.random();
        byState.put(state, expected);
        attempt.onEnd(() -> byState.remove(state));
        List<Row> parameters = client.withScope(
                Row.of("response_type", "code"),
                Row.of("client_id", client.auth().clientId()),
                Row.of("redirect_uri", expected.redirectUrl()),
                Row.of("state", state),
                Row.of("code_challenge", Pkce.challenge(expected.verifier())),
                Row.of("code_challenge_method", "S256"));
        attempt.waitForUser(
                without(page, parameters).withParameters(parameters).toString(),
                null,
                "Sign in on the provider's page.");
    }

    /** Blocks while the code is redeemed. A state works once, and a wrong one disturbs no flow. */
    Optional<CallbackPage> receive(String query) {
        Fields fields = Fields.ofForm(query);
        Expected expected = byState.remove(fields.text("state"));
        if (expected == null) {
            return Optional.empty();
        }
        expected.attempt().run(() -> redeem(expected, fields));
        return Optional.of(CallbackPage.of(expected.attempt().flow()));
    }

    private void redeem(Expected expected, Fields fields) {
        Attempt attempt = expected.attempt();
        if (!fields.error().isEmpty()) {
            throw new OAuthFailure(
                    Flow.Code.REFUSED,
                    "The provider refused the sign-in: %s. %s"
                            .formatted(fields.complaint(attempt.masker()), Remedies.of(fields.error())));
        } else if (fields.text("code").isEmpty()) {
            throw new OAuthFailure(
                    Flow.Code.BAD_ANSWER,
                    "The provider sent the browser back with no code. Check the authorization URL.");
        }
        attempt.succeed(
                provider.redeemCode(attempt.call(), fields.text("code"), expected.redirectUrl(), expected.verifier()));
    }

    private void listenIfElsewhere(Expected expected, Home home) {
        String url = expected.redirectUrl();
        boolean isForAnApp = !url.matches("(?is)https?://.*") && !url.contains("{{");
        Target target = isForAnApp ? null : Client.url("redirect URL", url);
        if (target != null && home.isCallback(target)) {
            return;
        } else if (target == null || !LoopbackListener.canServe(target)) {
            throw new OAuthFailure(
                    Flow.Code.UNUSABLE_REDIRECT,
                    "Dashbot can't receive the browser at that redirect URL. Register %s with the provider and leave the field empty, or use a loopback address such as http://127.0.0.1:8765/callback."
                            .formatted(home.callbackUrl()));
        }
        cancelEarlierTries(expected);
        LoopbackListener listener =
                new LoopbackListener(target, query -> receive(query).orElse(CallbackPage.UNEXPECTED), threads);
        expected.attempt().onEnd(listener::close);
    }

    /** Someone who closed the provider's page and tries again must not find the port held by their first try. */
    private void cancelEarlierTries(Expected next) {
        String tokenId = next.attempt().call().client().tokenId();
        byState.values().stream()
                .filter(earlier -> earlier.redirectUrl().equals(next.redirectUrl()))
                .map(Expected::attempt)
                .filter(earlier -> earlier.call().client().tokenId().equals(tokenId))
                .forEach(Attempt::cancel);
    }

    /** A URL that was copied from a browser has some of the parameters already, and providers refuse any twice. */
    private static Target without(Target page, List<Row> parameters) {
        String kept = Stream.of(page.query().split("&"))
                .filter(pair -> parameters.stream().noneMatch(row -> pair.startsWith(row.name() + "=")))
                .collect(joining("&"));
        return page.withPathAndQuery(page.path() + "?" + kept);
    }
}
