package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Hosts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.SendSettings;

/** The answer is a redirect, and following is switched off. */
final class UnfollowedRedirect implements Rule {
    private static final String CODE = "redirect_unfollowed";

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        SendSettings settings = setup.request().settings();
        Target from = setup.target().orElse(null);
        if (from == null || settings.followRedirects() || !inquiry.reaction().is(301, 302, 303, 307, 308)) {
            return;
        }
        inquiry.reaction().header("Location").flatMap(from::tryResolve).ifPresent(to -> {
            String lead = "The API redirects to %s, and this request is set not to follow redirects. "
                    .formatted(inquiry.quote(to.toString()));
            boolean wouldLoseBody =
                    inquiry.reaction().is(301, 302) && setup.request().method().equals("POST");
            if (!Hosts.isSameService(from, to)) {
                inquiry.explain(CODE, lead + "That is another origin, so check it before you go there.");
            } else if (wouldLoseBody || !from.origin().equals(to.origin())) {
                inquiry.fix(CODE, lead + "Send it to that address.", Moves.to(to, setup));
            } else {
                inquiry.fix(
                        CODE,
                        lead + "Switch following on.",
                        setup.with(builder ->
                                builder.settings(new SendSettings(settings.timeoutMs(), true, settings.verifyTls()))));
            }
        });
    }
}
