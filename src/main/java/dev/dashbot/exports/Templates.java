package dev.dashbot.exports;

import dev.dashbot.base.Percent;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Encodes the parts of a URL for another tool, which is to find its variables as they were. */
final class Templates {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{[^{}]*+}}");
    private static final Pattern PATH_PARAMETER = Pattern.compile("(?<!\\{)\\{([^{}]+)}(?!})");

    private Templates() {}

    static String encode(String text) {
        return Percent.encodeAround(VARIABLE, text);
    }

    /** The text with each {@code {name}} that has a row replaced by that row's value. */
    static String fillPath(String text, List<Row> pathParams) {
        return PATH_PARAMETER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(pathParameter(found.group(), pathParams)
                        .map(row -> encode(row.value()))
                        .orElse(found.group())));
    }

    /** The row that fills this text, if it is one {@code {name}}. */
    static Optional<Row> pathParameter(String text, List<Row> pathParams) {
        return pathParams.stream()
                .filter(row -> row.enabled() && text.equals("{" + row.name() + "}"))
                .findFirst();
    }
}
