package dev.dashbot.oauth2;

import dev.dashbot.send.Sender;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Token;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What can be asked of an authorization server. Each call blocks, stores nothing, and fails as {@link Endpoint#post} does. */
record Provider(Sender sender, Timekeeper time, TokenLog log) {
    /** By one of the two grants that need no user. */
    Token grant(Call call) {
        Client client = call.client();
        List<Row> form = client.auth().grant() == Auth.OAuth2.Grant.PASSWORD
                ? client.withScope(
                        grantType("password"),
                        Row.of("username", client.username()),
                        Row.of("password", client.auth().password()))
                : client.withScope(grantType("client_credentials"));
        return token(call, form, "");
    }

    /** The old refresh token stays unless the answer has a new one. */
    Token refresh(Call call, Token old) {
        return token(
                call,
                List.of(grantType("refresh_token"), Row.of("refresh_token", old.refreshToken())),
                old.refreshToken());
    }

    Token redeemCode(Call call, String code, String redirectUrl, String verifier) {
        List<Row> form = List.of(
                grantType("authorization_code"),
                Row.of("code", code),
                Row.of("redirect_uri", redirectUrl),
                Row.of("code_verifier", verifier));
        return token(call, form, "");
    }

    Fields requestDeviceCode(Call call) {
        Client client = call.client();
        return new Endpoint(sender, "device URL", client.signInUrl(), "device_code")
                .post(call, client.withScope(Row.of("client_id", client.auth().clientId())));
    }

    Token redeemDeviceCode(Call call, String deviceCode) {
        // A device polls for minutes, so only the outcome is logged.
        return loggingOutcome(
                call,
                List.of(grantType("urn:ietf:params:oauth:grant-type:device_code"), Row.of("device_code", deviceCode)),
                "");
    }

    private Token token(Call call, List<Row> form, String oldRefreshToken) {
        log.requested(call.client(), !oldRefreshToken.isEmpty());
        return loggingOutcome(call, form, oldRefreshToken);
    }

    private Token loggingOutcome(Call call, List<Row> form, String oldRefreshToken) {
        boolean isRefresh = !oldRefreshToken.isEmpty();
        try {
            Token token = fetch(call, form, oldRefreshToken);
            log.received(call.client(), isRefresh, token);
            return token;
        } catch (OAuthFailure failure) {
            log.failed(call.client(), isRefresh, failure);
            throw failure;
        }
    }

    private Token fetch(Call call, List<Row> form, String oldRefreshToken) {
        Client client = call.client();
        Fields answer = new Endpoint(sender, "token URL", client.tokenUrl(), "access_token").post(call, form);
        String accessToken = answer.text("access_token");
        if (accessToken.chars().anyMatch(Character::isISOControl)) {
            throw new OAuthFailure(
                    Flow.Code.BAD_ANSWER,
                    "The provider's token holds a control character, which no header can carry. Check the token URL.");
        }
        String refreshToken = answer.text("refresh_token");
        Instant now = time.now();
        return new Token(
                client.tokenId(),
                client.tokenUrl().toString(),
                client.auth().clientId(),
                client.username(),
                client.scope(),
                client.proof(),
                accessToken,
                refreshToken.isEmpty() ? oldRefreshToken : refreshToken,
                now.toEpochMilli(),
                expiry(answer, now).map(Instant::toEpochMilli).orElse(null));
    }

    /** Providers write 0 for "no limit". A JWT that is born expired only shows that the clocks differ. */
    private static Optional<Instant> expiry(Fields answer, Instant now) {
        Optional<Duration> lifetime = answer.seconds("expires_in", "expires");
        return lifetime.filter(seconds -> seconds.toMillis() > 0)
                .map(now::plus)
                .or(() -> Claims.of(answer.text("access_token"))
                        .flatMap(claims -> new Fields(claims).seconds("exp"))
                        .map(Instant.EPOCH::plus)
                        .filter(now::isBefore));
    }

    private static Row grantType(String type) {
        return Row.of("grant_type", type);
    }
}
