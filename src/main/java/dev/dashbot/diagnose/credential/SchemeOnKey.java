package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.workspace.Auth;

/** An API key has {@code Bearer} before it, outside the Authorization header. */
final class SchemeOnKey implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        for (Slot slot : Credentials.suspects(inquiry)) {
            String name = slot.isAuth("value") && setup.auth() instanceof Auth.ApiKey key ? key.name() : slot.name();
            if (NearMiss.plain(name).endsWith("key") && slot.filled(setup).startsWith("Bearer ")) {
                inquiry.fix(
                        "scheme_on_key",
                        "%s starts with `Bearer`, which belongs only in an `Authorization` header. Send the key alone."
                                .formatted(Texts.capitalised(inquiry.name(slot))),
                        slot.mend(inquiry.setup(), value -> value.replaceFirst("^Bearer ", "")));
            }
        }
    }
}
