package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Phrases;
import dev.dashbot.diagnose.inquiry.Rule;
import java.time.Duration;
import java.time.Instant;

/** A JWT's {@code nbf} or {@code iat} lies after the send. */
final class EarlyJwt implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Instant sent = inquiry.reaction().time();
        for (Claims claims : Claims.refusedIn(inquiry)) {
            claims.time("nbf")
                    .or(() -> claims.time("iat"))
                    .filter(sent::isBefore)
                    .ifPresent(start -> inquiry.explain(
                            "jwt_not_yet_valid",
                            "%s is not valid yet: it starts on %s, %s after this send. Wait, or check the clock of whatever issued it."
                                    .formatted(
                                            claims.name(inquiry),
                                            Phrases.time(start),
                                            Phrases.span(Duration.between(sent, start)))));
        }
    }
}
