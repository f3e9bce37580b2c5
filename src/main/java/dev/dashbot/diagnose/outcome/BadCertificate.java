package dev.dashbot.diagnose.outcome;

import dev.dashbot.base.Markdown;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Exchange;

/** The server's certificate was refused. The remedy is never to stop checking. */
final class BadCertificate implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        String error = inquiry.reaction().error();
        if (!inquiry.reaction().failedWith(Exchange.Code.TLS) || !error.startsWith("The certificate")) {
            return;
        }
        String remedy;
        if (error.contains("expired")) {
            remedy = "Its owner has to renew it, unless this machine's clock is wrong.";
        } else if (error.contains("self-signed")) {
            remedy = "If it is your own or your company's, add its authority to Java's trust store.";
        } else {
            remedy = "Use the host name that it was issued for.";
        }
        inquiry.explain("tls", Markdown.text(error.split(" If you trust", 2)[0]) + " Nothing was sent. " + remedy);
    }
}
