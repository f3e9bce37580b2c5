package dev.dashbot.imports.insomnia;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.dashbot.imports.collection.ItemContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns Insomnia's Nunjucks templates into Dashbot's variables. What has no equivalent stays as typed. */
final class Templates {
    private static final Pattern TEMPLATE =
            Pattern.compile("\\{\\{([^{}\\r\\n]{1,256}+)}}|\\{%-?\\s*+(\\w{1,60}+)([^%{]{0,2000}+)(%})?");

    /** One step of a path such as {@code _.users[0]['first name']}. */
    private static final Pattern STEP = Pattern.compile(
            "\\G(?:(?:^|\\.)([\\p{L}\\p{N}_$-]++)|\\[\\s*+(?:(\\d++)|'([^'\"]++)'|\"([^\"]++)\")\\s*+])");

    private static final Pattern FIRST_ARGUMENT = Pattern.compile("\\s*+[\"']([\\w-]*+)[\"']");
    private static final Pattern PERCENT_ESCAPE = Pattern.compile("\\{%\\p{XDigit}{2}");
    private static final String UUID = "{{$uuid}}";
    private static final String SECONDS = "{{$timestamp}}";

    private Templates() {}

    static String translate(String text, ItemContext context) {
        if (text.indexOf('{') < 0) {
            return text;
        }
        return TEMPLATE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null ? tag(found, context) : variable(found, context)));
    }

    private static String variable(MatchResult found, ItemContext context) {
        String expression = found.group(1).strip();
        List<String> steps = new ArrayList<>();
        Matcher step = STEP.matcher(expression);
        int end = 0;
        while (step.find()) {
            steps.add(IntStream.rangeClosed(1, step.groupCount())
                    .mapToObj(group -> requireNonNullElse(step.group(group), ""))
                    .collect(joining()));
            end = step.end();
        }
        if (steps.isEmpty() || end < expression.length()) {
            context.note("Dashbot has no filters or expressions in {{…}}, so they are sent as typed in these");
            return found.group();
        }
        boolean hasPrefix = steps.size() > 1 && steps.get(0).equals("_");
        return "{{" + String.join(".", steps.subList(hasPrefix ? 1 : 0, steps.size())) + "}}";
    }

    private static String tag(MatchResult found, ItemContext context) {
        Matcher first = FIRST_ARGUMENT.matcher(found.group(3));
        String argument = first.lookingAt() ? first.group(1) : "";
        String name = found.group(2);
        String equivalent = switch (name + " " + argument) {
            case "uuid ", "uuid v4", "uuid 4", "uuid v1", "uuid 1", "faker guid", "faker randomUUID" -> UUID;
            case "now unix", "now seconds", "now s" -> SECONDS;
            case "now millis", "now ms", "timestamp " -> SECONDS + "000";
            default -> "";
        };
        boolean isClosed = found.group(4) != null;
        if (isClosed && !equivalent.isEmpty()) {
            return equivalent;
        } else if (name.equals("response")) {
            context.note(
                    "Dashbot can't take a value from another response with a tag. Put a variable in its place in these");
        } else if (isClosed || !PERCENT_ESCAPE.matcher(found.group()).lookingAt()) {
            context.harvest().note("Dashbot lacks these template tags, which are sent as typed", name);
        }
        return found.group();
    }
}
