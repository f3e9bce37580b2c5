package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Auth;

/** A key with a header's name is in the query or in a cookie. */
final class KeyInWrongPart implements Rule.Guess {
    private static final String CODE = "key_in_wrong_part";

    @Override
    public void examine(Inquiry inquiry) {
        if (!Credentials.areRefused(inquiry) || !KeyPlace.wanted(inquiry).isEmpty()) {
            return;
        }
        Key.of(inquiry.setup())
                .filter(key -> key.in() != Auth.Place.HEADER && key.name().matches("(?i)x-.+|authorization"))
                .ifPresent(key -> inquiry.fix(
                        CODE,
                        "The credential is in %s, but that is the name of a header. Send it as one."
                                .formatted(Key.place(inquiry, key.name(), key.in())),
                        key.without().withAuth(new Auth.ApiKey(key.name(), key.value(), Auth.Place.HEADER))));
    }
}
