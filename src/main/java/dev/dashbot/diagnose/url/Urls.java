package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.secret.Secrets;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Repairs one part of a URL, and leaves the rest as it is. */
final class Urls {
    private static final Pattern PARTS = Pattern.compile("(?s)((?:[A-Za-z]++://)?[^/?#]*+)([^?#]*+)(.*)");

    private Urls() {}

    static String path(String url) {
        return parts(url).group(2);
    }

    static UnaryOperator<String> inPath(UnaryOperator<String> repair) {
        return url -> {
            MatchResult parts = parts(url);
            return parts.group(1) + repair.apply(parts.group(2)) + parts.group(3);
        };
    }

    /** The query starts with its question mark, and runs to the URL's end. */
    static UnaryOperator<String> inQuery(UnaryOperator<String> repair) {
        return url -> {
            MatchResult parts = parts(url);
            return parts.group(1) + parts.group(2) + repair.apply(parts.group(3));
        };
    }

    /** Reports the cause if the repair changes the URL. */
    static void repair(Inquiry inquiry, String code, String message, UnaryOperator<String> repair) {
        String url = inquiry.setup().url();
        if (!repair.apply(url).equals(url) && !hasWorked(inquiry)) {
            inquiry.fix(code, message, Slots.URL.mend(inquiry.setup(), repair));
        }
    }

    /** Whether a wrong path would explain the failure. */
    static boolean blamesPath(Inquiry inquiry) {
        return inquiry.reaction().is(400, 404)
                && inquiry.reaction().exchange().redirects().isEmpty();
    }

    /** Whether a wrong query would explain the failure. */
    static boolean blamesQuery(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        boolean holdsCredential = reaction.exchange().sent().url().contains(Secrets.MASK);
        return reaction.refusesInput() || reaction.is(404) || (holdsCredential && reaction.refusesCredentials());
    }

    /** What the same URL had when it worked is no cause of its failing now. */
    private static boolean hasWorked(Inquiry inquiry) {
        String sent = inquiry.reaction().exchange().sent().url();
        return inquiry.reaction().status() > 0
                && !sent.contains(Secrets.MASK)
                && inquiry.background()
                        .lastWorked()
                        .get()
                        .filter(send -> send.exchange().sent().url().equals(sent))
                        .isPresent();
    }

    private static MatchResult parts(String url) {
        return PARTS.matcher(url).results().findFirst().orElseThrow();
    }
}
