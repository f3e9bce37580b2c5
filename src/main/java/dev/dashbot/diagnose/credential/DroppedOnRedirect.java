package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Hosts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;
import java.util.List;

/** A redirect led to another origin, where Dashbot takes no credentials. Only the same host's https is offered. */
final class DroppedOnRedirect implements Rule {
    private static final String CODE = "credentials_dropped";

    @Override
    public void examine(Inquiry inquiry) {
        List<Exchange.Redirect> redirects = inquiry.reaction().exchange().redirects();
        if (!inquiry.reaction().refusesCredentials() || !Credentials.wereDropped(inquiry) || redirects.isEmpty()) {
            return;
        }
        Target from = inquiry.setup().target().orElse(null);
        Target to = Target.tryParse(redirects.get(redirects.size() - 1).url()).orElse(null);
        if (from == null || to == null || from.origin().equals(to.origin())) {
            return;
        }
        String lead = "The request was redirected to %s, another origin, so its credentials stayed behind. "
                .formatted(inquiry.quote(to.origin()));
        if (Hosts.isSameService(from, to)) {
            inquiry.fix(
                    CODE,
                    lead + "Use the https address from the start.",
                    Slots.URL.mend(inquiry.setup(), url -> to.origin() + Target.afterOrigin(url)));
        } else {
            inquiry.explain(CODE, lead + "If you trust that host with them, put its address in the URL yourself.");
        }
    }
}
