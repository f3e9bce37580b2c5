package dev.dashbot.diagnose.url;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A {@code {name}} in the path has no value. */
final class UnfilledPathParameter implements Rule {
    private static final Pattern PARAMETER = Pattern.compile("(?<!\\{)\\{([\\w.-]+)}(?!})|<([\\w.-]+)>");

    @Override
    public void examine(Inquiry inquiry) {
        if (!inquiry.reaction().blames(Place.PATH_PARAMETER)) {
            return;
        }
        for (MatchResult found :
                PARAMETER.matcher(Urls.path(inquiry.request().url())).results().toList()) {
            String name = requireNonNullElse(found.group(1), found.group(2));
            boolean isFilled = found.group(1) != null
                    && inquiry.request().pathParams().stream()
                            .anyMatch(row -> row.enabled()
                                    && row.name().equals(name)
                                    && !row.value().isEmpty());
            if (!isFilled) {
                PathValues.supply(inquiry, found.group(), name);
            }
        }
    }
}
