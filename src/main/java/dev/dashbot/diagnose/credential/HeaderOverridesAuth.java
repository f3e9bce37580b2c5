package dev.dashbot.diagnose.credential;

import dev.dashbot.auth.Signer;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Auth;

/** An Authorization row is sent in place of the auth that is set. */
final class HeaderOverridesAuth implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Auth auth = setup.auth().mapTexts(setup::fill);
        String header = setup.header(Setup.AUTHORIZATION).orElse(null);
        if (header == null || !Credentials.areRefused(inquiry) || !auth.usesAuthorization()) {
            return;
        }
        boolean isUsable = auth instanceof Auth.OAuth2
                || auth.secrets().stream().anyMatch(secret -> !secret.isBlank() && !secret.contains("{{"));
        boolean isSame = (auth instanceof Auth.Bearer bearer && header.equals("Bearer " + bearer.token()))
                || (auth instanceof Auth.Basic basic
                        && header.equals(Signer.basicCredentials(basic.username(), basic.password())));
        if (isUsable && !isSame) {
            inquiry.fix(
                    "header_overrides_auth",
                    "The request has both auth and an `Authorization` header. The header wins, so the auth was never sent. Switch the header off.",
                    setup.withHeaderOff(Setup.AUTHORIZATION));
        }
    }
}
