package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.regex.Pattern;

/** A path parameter is written as {@code :id}, as routers and Postman do. */
final class ColonParameter implements Rule {
    private static final Pattern PARAMETER = Pattern.compile("(?<=/):([A-Za-z_]\\w*)(?=[/?#.]|$)");

    @Override
    public void examine(Inquiry inquiry) {
        if (inquiry.reaction().blames(Place.PATH_PARAMETER)) {
            PARAMETER
                    .matcher(Urls.path(inquiry.request().url()))
                    .results()
                    .forEach(found -> PathValues.supply(inquiry, found.group(), found.group(1)));
        }
    }
}
