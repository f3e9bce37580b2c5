package dev.dashbot.diagnose.outcome;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** This machine refused the connection. */
final class NothingListens implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        String error = inquiry.reaction().error();
        inquiry.setup()
                .target()
                .filter(target -> target.host().matches("localhost|127\\.[\\d.]+|\\[::1]"))
                .filter(target -> error.startsWith("Could not connect to " + target.host() + ":" + target.port() + " ")
                        && error.contains("refused"))
                .ifPresent(target -> inquiry.explain(
                        "connection",
                        "Could not connect to %s: nothing listens on that port of the machine that Dashbot runs on. %s"
                                .formatted(
                                        inquiry.quote(target.host() + ":" + target.port()),
                                        target.authority().equals(target.host())
                                                ? "The URL names no port, so add the one that your server uses."
                                                : "Start the server, or check its port.")));
    }
}
