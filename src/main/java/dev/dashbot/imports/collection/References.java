package dev.dashbot.imports.collection;

import dev.dashbot.base.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works on the {@code {{variables}}} in a text, or around them. */
public final class References {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{([^{}\\r\\n]{1,256}+)}}");

    /** Insomnia's tags are kept whole too, so that the user can see what stood there. */
    private static final Pattern VARIABLE_OR_TAG = Pattern.compile(VARIABLE + "|\\{%\\s[^%{]{0,2000}+%}");

    private References() {}

    public static boolean occurIn(String text) {
        return VARIABLE_OR_TAG.matcher(text).find();
    }

    public static String rename(String text, UnaryOperator<String> newName) {
        return replace(text, name -> "{{" + newName.apply(name) + "}}");
    }

    /** Replaces each variable, braces and all, by what {@code replacement} gives for its name. */
    public static String replace(String text, UnaryOperator<String> replacement) {
        if (!text.contains("{{")) {
            return text;
        }
        return VARIABLE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found.group(1))));
    }

    /** Changes the stretches of text between the references. */
    public static String mapLiterals(String text, UnaryOperator<String> change) {
        StringBuilder result = new StringBuilder();
        Matcher reference = VARIABLE_OR_TAG.matcher(text);
        int from = 0;
        while (reference.find()) {
            result.append(change.apply(text.substring(from, reference.start())));
            result.append(reference.group());
            from = reference.end();
        }
        return result.append(change.apply(text.substring(from))).toString();
    }

    /** Percent-encodes the given ASCII characters outside references. */
    public static String escape(String text, String characters) {
        return mapLiterals(text, literal -> {
            StringBuilder escaped = new StringBuilder();
            for (int index = 0; index < literal.length(); index++) {
                char character = literal.charAt(index);
                String single = String.valueOf(character);
                escaped.append(characters.indexOf(character) < 0 ? single : Percent.encode(single));
            }
            return escaped.toString();
        });
    }

    /** Splits at a separator outside references, into at most {@code limit} pieces. */
    public static List<String> split(String text, char separator, int limit) {
        String masked = masked(text);
        List<String> pieces = new ArrayList<>();
        int from = 0;
        int end = masked.indexOf(separator);
        while (end >= 0 && pieces.size() < limit - 1) {
            pieces.add(text.substring(from, end));
            from = end + 1;
            end = masked.indexOf(separator, from);
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    /** The text at its length, with letters in place of each reference. */
    public static String masked(String text) {
        return VARIABLE_OR_TAG.matcher(text).replaceAll(found -> "x".repeat(found.end() - found.start()));
    }
}
