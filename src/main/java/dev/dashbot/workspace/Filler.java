package dev.dashbot.workspace;

import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces {@code {{variables}}} for one send, and notes the unknown ones, which stay as typed. A variable's value or
 * name may hold others. Not for several threads.
 */
public final class Filler {
    /** Far more than anyone nests by hand, and far less than the stack holds. */
    private static final int MAX_DEPTH = 100;

    /** Bounds the search for the opening braces, which keeps filling linear. */
    private static final int MAX_NAME_LENGTH = 256;

    private static final Pattern REFERENCE = Pattern.compile("\\{\\{([^{}\"\\n]{1,256}+)}}");

    private final Map<String, Variable> variables;
    private final Map<String, String> filled = new HashMap<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    public Filler(Variables variables) {
        this.variables = variables.effective();
    }

    /** The variables that the text names itself, in order. */
    public static List<String> namesIn(String text) {
        return REFERENCE
                .matcher(text)
                .results()
                .map(reference -> reference.group(1).strip())
                .distinct()
                .toList();
    }

    /** The text with its references changed from old names to new ones. */
    public static String rename(String text, Map<String, String> newNames) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String name = newNames.get(reference.group(1).strip());
            return Matcher.quoteReplacement(name == null ? reference.group() : "{{" + name + "}}");
        });
    }

    /** Throws a {@link Problem} if the variables in the text refer to each other in a circle, or grow without bound. */
    public String fill(String text) {
        return fill(text, List.of());
    }

    /** For describing a request rather than sending it: text that can't be filled stays as it is. */
    public String fillIfPossible(String text) {
        try {
            return fill(text);
        } catch (Problem unfillable) {
            return text;
        }
    }

    /** The enabled rows, filled. A row with neither name nor value is an editor's blank line, and is left out. */
    public List<Row> fillRows(List<Row> rows) {
        return rows.stream()
                .filter(row ->
                        row.enabled() && !(row.name().isEmpty() && row.value().isEmpty()))
                .map(row -> Row.of(fill(row.name()), fill(row.value())))
                .toList();
    }

    /** The names met so far that no variable has, in order. */
    public List<String> unknown() {
        return List.copyOf(unknown);
    }

    /** The secret variables met so far that have yet to be given a value. */
    public List<String> emptySecrets() {
        return variables.values().stream()
                .filter(variable -> variable.secret() && "".equals(filled.get(variable.name())))
                .map(Variable::name)
                .toList();
    }

    private String fill(String text, List<String> within) {
        if (!text.contains("{{")) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (int close = text.indexOf("}}"); close >= 0; close = text.indexOf("}}", from)) {
            result.append(text, from, close);
            from = close + 2;
            int open = openingBraces(result);
            String value = open < 0 ? null : valueOf(result.substring(open + 2).strip(), within);
            if (value == null) {
                result.append("}}");
            } else if ((long) open + value.length() > Limits.MAX_BYTES) {
                throw Problem.invalid(
                        "variable_too_large", "The variables grow past 64 MiB when filled in. Shorten them.");
            } else {
                result.replace(open, result.length(), value);
            }
        }
        return result.append(text, from, text.length()).toString();
    }

    /** Where the reference that ends the text opens, or -1. */
    private static int openingBraces(CharSequence text) {
        for (int index = text.length() - 1; index > 0 && text.length() - index <= MAX_NAME_LENGTH; index--) {
            char character = text.charAt(index);
            if (character == '{') {
                return text.charAt(index - 1) == '{' && index < text.length() - 1 ? index - 1 : -1;
            } else if (character == '}' || character == '\n' || character == '"') {
                return -1;
            }
        }
        return -1;
    }

    private @Nullable String valueOf(String name, List<String> within) {
        Variable variable = variables.get(name);
        if (variable == null) {
            return generated(name);
        }
        String value = filled.get(name);
        if (value == null) {
            List<String> chain = Stream.concat(within.stream(), Stream.of(name)).toList();
            if (within.contains(name)) {
                String circle = String.join(" → ", chain.subList(chain.indexOf(name), chain.size()));
                throw Problem.invalid(
                        "variable_cycle",
                        "Variables refer to each other in a circle: " + circle + ". Give one of them a plain value.");
            } else if (chain.size() > MAX_DEPTH) {
                throw Problem.invalid(
                        "variable_cycle",
                        "{{%s}} is nested over %d variables deep. Shorten the chain."
                                .formatted(chain.get(0), MAX_DEPTH));
            }
            value = fill(variable.value(), chain);
            filled.put(name, value);
        }
        return value;
    }

    private @Nullable String generated(String name) {
        Optional<String> value = DynamicVariables.generate(name);
        if (value.isEmpty()) {
            unknown.add(name);
        }
        return value.orElse(null);
    }
}
