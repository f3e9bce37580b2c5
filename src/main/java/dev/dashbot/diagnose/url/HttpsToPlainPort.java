package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Hosts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;
import java.util.regex.Pattern;

/** The port answered a TLS handshake with something else. Only a private host is offered plain HTTP. */
final class HttpsToPlainPort implements Rule {
    private static final Pattern NOT_TLS =
            Pattern.compile("(?i)unrecognized (?:SSL message|record)|plaintext|not an SSL");

    @Override
    public void examine(Inquiry inquiry) {
        Target target = inquiry.setup().target().filter(Target::isSecure).orElse(null);
        if (target == null
                || !inquiry.reaction().failedWith(Exchange.Code.TLS)
                || !NOT_TLS.matcher(inquiry.reaction().error()).find()) {
            return;
        }
        String lead = inquiry.quote(target.host() + ":" + target.port()) + " answers in plain HTTP, not in TLS. ";
        if (Hosts.isPrivate(target)) {
            Urls.repair(
                    inquiry,
                    "https_to_plain_port",
                    lead + "Use `http://`.",
                    url -> url.replaceFirst("(?i)^(\\s*http)s:", "$1:"));
        } else {
            inquiry.explain(
                    "https_to_plain_port",
                    lead + "Look up its port for HTTPS: over `http://`, anyone on the way could read the request.");
        }
    }
}
