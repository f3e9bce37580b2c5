package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;

/** The API names no scheme, and the credential's own form doesn't fit the one before it. */
final class UnfittingScheme implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        if (!Credentials.areRefused(inquiry) || !Challenge.of(inquiry).schemes().isEmpty()) {
            return;
        }
        Credentials.authorization(inquiry).ifPresent(slot -> {
            String value = slot.filled(setup);
            String credential = Credentials.withoutScheme(value);
            boolean isPair = Credentials.basicPair(credential).isPresent();
            if (value.startsWith("Bearer ") && isPair) {
                change(inquiry, slot, "Basic", "is a user name and password in Base64");
            } else if (value.startsWith("Basic ") && !isPair && !credential.isEmpty()) {
                change(inquiry, slot, "Bearer", "is no user name and password in Base64, and looks like a token");
            } else if (credential.startsWith("eyJ") && !credential.equals(value) && !value.startsWith("Bearer ")) {
                change(inquiry, slot, "Bearer", "is a JWT");
            }
        });
    }

    private static void change(Inquiry inquiry, Slot slot, String scheme, String form) {
        inquiry.fix(
                "scheme_unfitting",
                "The credential in the `Authorization` header %s, which goes with the scheme `%s`."
                        .formatted(form, scheme),
                slot.mend(inquiry.setup(), value -> value.replaceFirst("^[A-Za-z-]+ ", scheme + " ")));
    }
}
