package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.workspace.Auth;
import java.util.function.UnaryOperator;

/** The scheme, or the header's own name, stands before the token once too often. */
final class DoubledScheme implements Rule {
    private static final String CODE = "scheme_doubled";
    private static final String NAME = "(?i:Authorization: *)";

    @Override
    public void examine(Inquiry inquiry) {
        Credentials.authorization(inquiry).ifPresent(slot -> {
            repair(
                    inquiry,
                    slot,
                    "The value of the `Authorization` header repeats the header's name. Start it with the scheme.",
                    "^" + NAME,
                    "");
            repair(
                    inquiry,
                    slot,
                    "The `Authorization` header has a scheme twice before the token, as in `Bearer Bearer …`. Keep one.",
                    "^(?:" + Credentials.SCHEMES + " +)+(?=" + Credentials.SCHEMES + " )",
                    "");
        });
        Setup setup = inquiry.setup();
        if (Credentials.suspects(inquiry).isEmpty()
                || !(setup.auth() instanceof Auth.Bearer bearer)
                || setup.header(Setup.AUTHORIZATION).isPresent()) {
            return;
        }
        boolean hasOwnScheme = setup.fill(bearer.token()).matches("(?!(?i)Bearer)" + Credentials.SCHEMES + " .+");
        if (hasOwnScheme && !Challenge.of(inquiry).offers("Bearer")) {
            inquiry.fix(
                    CODE,
                    "The token has a scheme of its own, and bearer auth puts `Bearer` before that. Send it as the whole `Authorization` header.",
                    setup.withAuth(new Auth.ApiKey(Setup.AUTHORIZATION, bearer.token(), Auth.Place.HEADER)));
        } else {
            repair(
                    inquiry,
                    Slots.auth("token"),
                    "The token starts with a scheme, and bearer auth adds `Bearer` itself, so the API got two. Keep only the token.",
                    "^" + NAME + "?(?:" + Credentials.SCHEMES + ":? +)+",
                    "");
        }
    }

    private static void repair(Inquiry inquiry, Slot slot, String message, String pattern, String replacement) {
        UnaryOperator<String> repair = value -> value.replaceFirst(pattern, replacement);
        String value = slot.filled(inquiry.setup());
        if (!repair.apply(value).equals(value)) {
            inquiry.fix(CODE, message, slot.mend(inquiry.setup(), repair));
        }
    }
}
