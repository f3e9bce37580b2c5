package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.regex.Pattern;

/** The path ends with a slash, and many routers tell that from the same path without. */
final class TrailingSlash implements Rule.Guess {
    private static final Pattern WANTS_SLASH = Pattern.compile(
            "(?i)APPEND_SLASH|(?:missing|add|needs?|requires?|with) (?:an? |the )?trailing slash|end (?:in|with) a slash");

    /** An error about a record shows that the route was found. */
    private static final Pattern NO_RECORD = Pattern.compile(
            "(?i)no such (?!route|path|endpoint|url)|\\b(?!route|path|page|url|endpoint|resource|was|is|error)[a-z]++(?: \\d++)? (?:was )?not found");

    @Override
    public void examine(Inquiry inquiry) {
        String path = Urls.path(inquiry.setup().url());
        if (inquiry.reaction().is(400, 404, 500) && inquiry.reaction().says(WANTS_SLASH) && !path.endsWith("/")) {
            Urls.repair(
                    inquiry,
                    "url_needs_slash",
                    "The API wants a slash at the end of the path. Add one.",
                    Urls.inPath(old -> old + "/"));
        } else if (inquiry.reaction().is(404)
                && Urls.blamesPath(inquiry)
                && path.length() > 1
                && !inquiry.reaction().says(NO_RECORD)) {
            Urls.repair(
                    inquiry,
                    "url_trailing_slash",
                    "The path ends with a slash, and many servers take %s for another path. Try it without."
                            .formatted(inquiry.quote(path)),
                    Urls.inPath(old -> old.replaceFirst("/$", "")));
        }
    }
}
