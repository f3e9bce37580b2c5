package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;

/** The Authorization header holds a token alone. */
final class MissingScheme implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Credentials.authorization(inquiry)
                .filter(slot -> Credentials.areRefused(inquiry))
                .ifPresent(slot -> {
                    String value = slot.filled(setup);
                    // "key=…" is a scheme of its own, as Firebase has it.
                    if (!value.matches("[^\\s{]+")
                            || value.matches("\\w++=[^=].*")
                            || Credentials.withoutScheme(value).isEmpty()) {
                        return;
                    }
                    Challenge challenge = Challenge.of(inquiry);
                    String scheme = Credentials.basicPair(value).isPresent() && !challenge.offers("Bearer")
                            ? "Basic"
                            : challenge.tokenScheme().orElse("Bearer");
                    inquiry.fix(
                            "scheme_missing",
                            "The `Authorization` header has no scheme before the credential. Put %s and a space in front%s."
                                    .formatted(
                                            inquiry.quote(scheme),
                                            challenge.offers(scheme) ? ", as the API's `WWW-Authenticate` asks" : ""),
                            slot.with(setup, scheme + " " + slot.text(setup)));
                });
    }
}
