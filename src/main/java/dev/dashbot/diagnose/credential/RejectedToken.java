package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** The challenge says why the token was refused. */
final class RejectedToken implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        Challenge challenge = Challenge.of(inquiry);
        if (Credentials.areRefused(inquiry) && inquiry.reaction().hadCredentials()) {
            challenge
                    .parameter("error_description")
                    .or(() -> challenge.parameter("error"))
                    .ifPresent(reason -> inquiry.explain(
                            "token_rejected",
                            "The token arrived, and the API refuses it: " + inquiry.quote(reason)
                                    + ". Get a new one, for this API."));
        }
    }
}
