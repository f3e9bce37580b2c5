package dev.dashbot.secret;

import dev.dashbot.base.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masks for one prompt. A variable's value, spelt plainly, becomes {@code {{name}}}, and any other credential a numbered placeholder,
 * which stands for it again when the model uses it in an action. In a script, where no variable is filled in, all are numbered.
 */
public final class Placeholders {
    private static final Pattern NUMBERED = Pattern.compile("\\{\\{\\s*(secret_\\d+)\\s*}}");

    /** A credential, and how it was spelt where it was masked. */
    public record Hidden(String value, String spelling) {}

    private final Masker masker;
    private final Map<String, String> variableByValue;
    private final Set<String> variableNames;
    private final Map<Hidden, String> names = new HashMap<>();
    private final Map<String, Hidden> hidden = new HashMap<>();
    private int lastNumber;

    Placeholders(KnownValues known, Map<String, String> variableByValue, Set<String> variableNames) {
        this.variableByValue = variableByValue;
        this.variableNames = variableNames;
        this.masker = new Masker(known, this::standIn, this::numbered);
    }

    public Masker masker() {
        return masker;
    }

    /** The credentials that a text refers to, by name. A placeholder that stands for none is a {@link Problem}. */
    public Map<String, Hidden> usedIn(String text) {
        if (text.contains(Secrets.MASK)) {
            throw unknown(Secrets.MASK);
        }
        Map<String, Hidden> used = new HashMap<>();
        NUMBERED.matcher(text)
                .results()
                .filter(found -> !variableNames.contains(found.group(1)))
                .forEach(found -> used.put(
                        found.group(1),
                        Optional.ofNullable(hidden.get(found.group(1))).orElseThrow(() -> unknown(found.group()))));
        return used;
    }

    /** Turns numbered placeholders into the plain mask, for text that outlives this prompt and its numbers. */
    public String hideNumbered(String text) {
        return replace(text, hidden, credential -> Secrets.MASK);
    }

    /** Puts into the text, for each of these placeholders, what {@code spell} makes of its credential. */
    public static String replace(String text, Map<String, Hidden> credentials, Function<Hidden, String> spell) {
        return NUMBERED.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(Optional.ofNullable(credentials.get(found.group(1)))
                        .map(spell)
                        .orElse(found.group())));
    }

    /** Puts the credentials into a script that replaces {@code oldScript}, each escaped for where it stands. */
    public static String replaceInScript(String script, Map<String, Hidden> credentials, String oldScript) {
        // A placeholder's braces are no part of the script's syntax.
        ScriptText text = new ScriptText(NUMBERED.matcher(script)
                .replaceAll(found -> "x".repeat(found.group().length())));
        ScriptSpelling spelling = new ScriptSpelling(oldScript);
        return NUMBERED.matcher(script)
                .replaceAll(found -> Matcher.quoteReplacement(Optional.ofNullable(credentials.get(found.group(1)))
                        .map(hidden -> spelling.of(hidden, text.kindAt(found.start())))
                        .orElse(found.group())));
    }

    private String standIn(String value, String spelling) {
        String variable = value.equals(spelling) ? variableByValue.get(value) : null;
        return variable == null ? numbered(value, spelling) : "{{" + variable + "}}";
    }

    private String numbered(String value, String spelling) {
        return "{{" + names.computeIfAbsent(new Hidden(value, spelling), this::number) + "}}";
    }

    private String number(Hidden credential) {
        String name;
        do {
            name = "secret_" + ++lastNumber;
        } while (variableNames.contains(name));
        hidden.put(name, credential);
        return name;
    }

    private static Problem unknown(String placeholder) {
        return Problem.invalid(
                "unknown_placeholder", "It holds " + placeholder + ", which stands for no known credential.");
    }
}
