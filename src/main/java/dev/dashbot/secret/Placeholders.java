package dev.dashbot.secret;

import dev.dashbot.base.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masks for one prompt. A variable's value becomes {@code {{name}}}, and any other credential a numbered placeholder
 * that {@link #restore} turns back when the model uses it in an action.
 */
public final class Placeholders {
    private static final Pattern NUMBERED = Pattern.compile("\\{\\{\\s*(secret_\\d+)\\s*}}");

    private final Masker masker;
    private final Map<String, String> variableByValue;
    private final Set<String> variableNames;
    private final Map<String, String> nameBySpelling = new HashMap<>();
    private final Map<String, String> spellingByName = new HashMap<>();
    private int lastNumber;

    Placeholders(KnownValues known, Map<String, String> variableByValue, Set<String> variableNames) {
        this.variableByValue = variableByValue;
        this.variableNames = variableNames;
        this.masker = new Masker(known, this::standIn);
    }

    public Masker masker() {
        return masker;
    }

    /** Puts the credentials back. Throws a {@link Problem} if the text has a placeholder that stands for nothing. */
    public String restore(String text) {
        if (text.contains(Secrets.MASK)) {
            throw unknown(Secrets.MASK);
        }
        return NUMBERED.matcher(text).replaceAll(found -> {
            String spelling =
                    variableNames.contains(found.group(1)) ? found.group() : spellingByName.get(found.group(1));
            if (spelling == null) {
                throw unknown(found.group());
            }
            return Matcher.quoteReplacement(spelling);
        });
    }

    /** Turns numbered placeholders into the plain mask, for text that outlives this prompt and its numbers. */
    public String hideNumbered(String text) {
        return NUMBERED.matcher(text)
                .replaceAll(found -> spellingByName.containsKey(found.group(1))
                        ? Secrets.MASK
                        : Matcher.quoteReplacement(found.group()));
    }

    private String standIn(String value, String spelling) {
        String variable = variableByValue.get(value);
        return "{{" + (variable != null ? variable : nameBySpelling.computeIfAbsent(spelling, this::number)) + "}}";
    }

    private String number(String spelling) {
        String name;
        do {
            name = "secret_" + ++lastNumber;
        } while (variableNames.contains(name));
        spellingByName.put(name, spelling);
        return name;
    }

    private static Problem unknown(String placeholder) {
        return Problem.invalid(
                "unknown_placeholder", "It holds " + placeholder + ", which stands for no known credential.");
    }
}
