package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The API names the path that was meant. Only a path is taken from it, never a host. */
final class SuggestedPath implements Rule.Guess {
    private static final Pattern SUGGESTION =
            Pattern.compile("(?i)(?:did you mean|moved to|use|try):? [\\\\\"'`]*(/(?!/)[\\w./-]*[\\w/])");

    @Override
    public void examine(Inquiry inquiry) {
        Matcher suggestion = SUGGESTION.matcher(inquiry.reaction().text());
        if (inquiry.reaction().is(404, 410) && suggestion.find()) {
            String meant = suggestion.group(1);
            Urls.repair(
                    inquiry,
                    "url_suggested",
                    "The API points to the path " + inquiry.quote(meant) + " instead.",
                    Urls.inPath(path -> meant));
        }
    }
}
