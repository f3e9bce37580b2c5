package dev.dashbot.diagnose.header;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.http.Target;

/** A Host header, copied with the request, names another server than the URL does. */
final class CopiedHost implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        Target target = inquiry.setup().target().orElse(null);
        if (target != null && inquiry.reaction().is(400, 403, 404, 421)) {
            inquiry.setup()
                    .header("Host")
                    .filter(host -> !host.equalsIgnoreCase(target.authority()))
                    .ifPresent(host -> inquiry.fix(
                            "host_header",
                            "The `Host` header says %s, while the URL goes to %s. Unless that is on purpose, drop the header."
                                    .formatted(inquiry.quote(host), inquiry.quote(target.authority())),
                            inquiry.setup().withHeaderOff("Host")));
        }
    }
}
