package dev.dashbot.oauth2;

import dev.dashbot.http.Target;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The device code grant (RFC 8628): the user enters a code at the provider, while Dashbot polls. */
record DeviceFlow(Provider provider, Timekeeper time, Executor threads) {
    /** The RFC's default interval, and what it adds for a {@code slow_down}. */
    private static final Duration STEP = Duration.ofSeconds(5);

    /** Keeps an interval of 0 from becoming a flood. */
    private static final Duration MIN_INTERVAL = Duration.ofSeconds(1);

    private static final Pattern WEB_PAGE = Pattern.compile("(?i)https?://[^\\s\\p{Cntrl}]+");

    /** Returns once there is a code to show. */
    void start(Attempt attempt) {
        Fields answer = provider.requestDeviceCode(attempt.call());
        String userCode = answer.text("user_code");
        if (userCode.isEmpty()) {
            throw new OAuthFailure(
                    Flow.Code.BAD_ANSWER, "The device URL answered with no user_code. Check that it is the right URL.");
        }
        attempt.waitForUser(page(answer), userCode, "Open the provider's page, and enter the code there.");
        threads.execute(() -> attempt.run(() -> poll(attempt, answer)));
    }

    private void poll(Attempt attempt, Fields answer) {
        Instant expiry = answer.seconds("expires_in")
                .filter(lifetime -> lifetime.toMillis() > 0)
                .map(time.now()::plus)
                .orElse(Instant.MAX);
        Duration asked = answer.seconds("interval").orElse(STEP);
        Duration interval = asked.compareTo(MIN_INTERVAL) < 0 ? MIN_INTERVAL : asked;
        while (time.now().isBefore(expiry)) {
            attempt.await(time.after(interval));
            try {
                attempt.succeed(provider.redeemDeviceCode(attempt.call(), answer.text("device_code")));
                return;
            } catch (OAuthFailure failure) {
                interval = nextInterval(interval, failure);
            }
        }
        throw expired();
    }

    /** Throws if the failure is final. An outage is not, since the user may be halfway through. */
    private static Duration nextInterval(Duration interval, OAuthFailure failure) {
        return switch (failure.providerError()) {
            case "authorization_pending" -> interval;
            case "slow_down" -> interval.plus(STEP);
            case "expired_token" -> throw expired();
            default -> {
                if (failure.code() != Flow.Code.UNAVAILABLE) {
                    throw failure;
                }
                yield interval.multipliedBy(2);
            }
        };
    }

    /** Prefers the page that has the code filled in. Google says "url" for the RFC's "uri". */
    private static String page(Fields answer) {
        return Stream.of(
                        "verification_uri_complete",
                        "verification_url_complete",
                        "verification_uri",
                        "verification_url")
                .map(answer::text)
                .filter(url ->
                        WEB_PAGE.matcher(url).matches() && Target.tryParse(url).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new OAuthFailure(
                                Flow.Code.BAD_ANSWER,
                                "The device URL named no http or https page to enter the code at. Check that it is the right URL."));
    }

    private static OAuthFailure expired() {
        return new OAuthFailure(
                Flow.Code.TIMEOUT,
                "The code expired before it was entered (expired_token). Sign in again for a new one.");
    }
}
