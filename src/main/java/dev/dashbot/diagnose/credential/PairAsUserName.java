package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Auth;

/** Basic auth has curl's {@code user:password} as its user name. */
final class PairAsUserName implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        if (Credentials.areRefused(inquiry)
                && setup.auth() instanceof Auth.Basic basic
                && basic.password().isEmpty()
                && basic.username().contains(":")) {
            String[] pair = basic.username().split(":", 2);
            inquiry.fix(
                    "basic_pair",
                    "The user name has a colon, which Basic auth reads as the start of the password. Put each in its own field.",
                    setup.withAuth(new Auth.Basic(pair[0], pair[1])));
        }
    }
}
