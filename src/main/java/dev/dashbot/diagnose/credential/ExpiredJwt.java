package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Phrases;
import dev.dashbot.diagnose.inquiry.Rule;
import java.time.Duration;
import java.time.Instant;

/** A JWT's {@code exp} lies before the send. */
final class ExpiredJwt implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Instant sent = inquiry.reaction().time();
        for (Claims claims : Claims.refusedIn(inquiry)) {
            claims.time("exp")
                    .filter(sent::isAfter)
                    .ifPresent(expiry -> inquiry.explain(
                            "jwt_expired",
                            "%s expired on %s, %s before this send. Get a new one."
                                    .formatted(
                                            claims.name(inquiry),
                                            Phrases.time(expiry),
                                            Phrases.span(Duration.between(expiry, sent)))));
        }
    }
}
