package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The path repeats its start, as in {@code /api/v1/api/v1/users}. */
final class DoubledBasePath implements Rule {
    private static final Pattern REPEAT = Pattern.compile("((?:/[A-Za-z][^/]*+){1,4})\\1(?=/|$)");

    @Override
    public void examine(Inquiry inquiry) {
        Matcher repeat = REPEAT.matcher(Urls.path(inquiry.setup().url()));
        if (inquiry.reaction().is(404) && repeat.find()) {
            String twice = repeat.group();
            String once = repeat.group(1);
            Urls.repair(
                    inquiry,
                    "url_doubled_path",
                    "The path has %s twice in a row. Keep one.".formatted(inquiry.quote(once)),
                    Urls.inPath(path -> path.replace(twice, once)));
        }
    }
}
