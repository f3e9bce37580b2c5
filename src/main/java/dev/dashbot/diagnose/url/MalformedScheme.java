package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scheme is mistyped, as in {@code htp://} and {@code http:/}. */
final class MalformedScheme implements Rule {
    private static final Pattern START =
            Pattern.compile("(?i)^\\s*([htps]{3,6})(?:[:;]{1,2}[/\\\\]{1,3}|//|:(?=\\d+\\.|[a-z]))");

    @Override
    public void examine(Inquiry inquiry) {
        Matcher start = START.matcher(inquiry.setup().url());
        if (inquiry.reaction().status() == 0 && start.find()) {
            String scheme = start.group(1).toLowerCase(Locale.ROOT).contains("s") ? "https://" : "http://";
            if (!start.group().strip().equalsIgnoreCase(scheme)) {
                Urls.repair(
                        inquiry,
                        "url_scheme",
                        "The URL starts with %s instead of `%s`.".formatted(inquiry.quote(start.group()), scheme),
                        url -> START.matcher(url).replaceFirst(scheme));
            }
        }
    }
}
