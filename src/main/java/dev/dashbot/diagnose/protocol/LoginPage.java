package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.http.HttpSyntax;
import java.util.regex.Pattern;

/** The request ended on a page for signing in, which answers 200. */
final class LoginPage implements Rule {
    private static final Pattern LOGIN = Pattern.compile("(?i)/(?:log-?in|sign[-_]?in|sso|authorize)\\b");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (HttpSyntax.mediaType(reaction.headers()).equals("text/html")
                && !LOGIN.matcher(reaction.exchange().sent().url()).find()) {
            reaction.exchange().redirects().stream()
                    .filter(redirect -> LOGIN.matcher(redirect.url()).find())
                    .findFirst()
                    .ifPresent(redirect -> inquiry.explain(
                            "login_page",
                            "The request was redirected to a sign-in page, %s, so this is not the API's answer. It needs valid credentials."
                                    .formatted(inquiry.quote(redirect.url().split("\\?", 2)[0]))));
        }
    }
}
