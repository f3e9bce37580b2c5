package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;
import java.util.regex.Pattern;

/** Plain HTTP went to a port or an API that wants TLS. */
final class HttpToSecurePort implements Rule {
    private static final Pattern WANTS_TLS = Pattern.compile(
            "(?i)HTTP request (?:was sent )?to (?:an )?HTTPS|plain HTTP to an SSL|(?:https|ssl|tls) (?:is )?required|(?:requires?|must use|only (?:over|via)) (?:https|ssl|tls)");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        Target target =
                inquiry.setup().target().filter(plain -> !plain.isSecure()).orElse(null);
        if (target == null) {
            return;
        }
        boolean saysSo = (reaction.is(400, 403, 426, 497) && reaction.says(WANTS_TLS))
                || (reaction.is(426) && reaction.header("Upgrade").orElse("").contains("TLS"));
        boolean hungUp = reaction.failedWith(Exchange.Code.CONNECTION)
                && reaction.error().contains("needs https://");
        if (saysSo || (hungUp && target.port() % 1000 == 443)) {
            Urls.repair(
                    inquiry,
                    "http_to_tls_port",
                    "The request went out as plain HTTP, and %s. Use `https://`."
                            .formatted(
                                    saysSo
                                            ? "the server says that it wants TLS"
                                            : "port " + target.port() + ", which usually speaks TLS, hung up"),
                    url -> "https://" + url.strip().replaceFirst("(?i)^http://", ""));
        }
    }
}
