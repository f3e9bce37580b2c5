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

    /** A number or a UUID is a value rather than a name. "0" and "1" are a format string's places. */
    private static final Pattern VALUE =
            Pattern.compile("[2-9]|\\d{2,}+|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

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
            if (!isFilled && VALUE.matcher(name).matches()) {
                Urls.repair(
                        inquiry,
                        "path_value_bracketed",
                        "The brackets around %s only marked its place in the documentation. Remove them."
                                .formatted(inquiry.quote(name)),
                        Urls.inPath(path -> path.replace(found.group(), name)));
            } else if (!isFilled) {
                PathValues.supply(inquiry, found.group(), name);
            }
        }
    }
}
