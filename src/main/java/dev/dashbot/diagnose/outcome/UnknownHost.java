package dev.dashbot.diagnose.outcome;

import dev.dashbot.diagnose.inquiry.Hosts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;

/** A host that was not found is an example's, or has a name that only a private network knows. */
final class UnknownHost implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        Target target = inquiry.setup().target().orElse(null);
        if (target == null
                || !inquiry.reaction().failedWith(Exchange.Code.DNS)
                || !inquiry.reaction().exchange().redirects().isEmpty()) {
            return;
        }
        String lead = "The host " + inquiry.quote(target.host()) + " was not found. ";
        if (target.host()
                .matches(
                        "(?i)(?:.*\\.)?example(?:\\.(?:com|org|net))?|.*\\byour-?(?:domain|api|server|company)\\b.*")) {
            inquiry.explain(
                    "dns",
                    lead + "It looks like an example from the documentation. Put the API's real host in its place.");
        } else if (Hosts.isPrivate(target)) {
            inquiry.explain(
                    "dns",
                    lead
                            + "A name like that resolves only inside its own network, such as a VPN or a container's. From outside a container, use `localhost` and the published port.");
        }
    }
}
