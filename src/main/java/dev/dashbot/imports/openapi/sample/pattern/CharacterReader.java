package dev.dashbot.imports.openapi.sample.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads whatever stands for one character: a literal, an escape or a class in brackets. */
final class CharacterReader {
    private static final String SPACES = "\\s\\p{Z}\\x{feff}";
    private static final Pattern SHORTHAND = Pattern.compile("[dDwWsS]");
    private static final Pattern PROPERTY = Pattern.compile("([pP])(?:\\{(?:\\w+=)?(?:Is)?(\\w+)}|([LMNPSZC]))");
    private static final Pattern HEXADECIMAL =
            Pattern.compile("(?:x(?=\\p{XDigit}{2})|u(?=\\p{XDigit}{4}))((?<=x)..|....)|[ux]\\{(\\p{XDigit}{1,6})}");
    private static final Pattern LOW_SURROGATE = Pattern.compile("\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
    private static final Pattern OCTAL = Pattern.compile("[0-7]{1,3}");
    private static final Pattern CONTROL = Pattern.compile("c([a-zA-Z])");

    private final Cursor cursor;
    private final boolean knowsProperties;

    CharacterReader(Cursor cursor, boolean knowsProperties) {
        this.cursor = cursor;
        this.knowsProperties = knowsProperties;
    }

    Term.OneOf read() {
        if (cursor.take(".")) {
            return Term.OneOf.DOT;
        }
        return cursor.take("[") ? bracketed() : single();
    }

    private Term.OneOf bracketed() {
        boolean isNegated = cursor.take("^");
        StringBuilder java = new StringBuilder();
        List<Integer> members = new ArrayList<>();
        while (!cursor.take("]")) {
            Term.OneOf first = single();
            java.append(first.java());
            members.addAll(first.members());
            if (!cursor.isAt("-]") && cursor.take("-")) {
                Term.OneOf last = single();
                boolean isRange = !first.members().isEmpty() && !last.members().isEmpty();
                java.append(isRange ? "-" : "\\-").append(last.java());
                members.addAll(last.members());
            }
        }
        if (java.isEmpty()) {
            return new Term.OneOf(isNegated ? "[\\s\\S]" : "[^\\s\\S]", List.of());
        }
        return new Term.OneOf((isNegated ? "[^" : "[") + java + "]", members);
    }

    private Term.OneOf single() {
        if (!cursor.take("\\")) {
            return literal(cursor.next());
        }
        return cursor.take(SHORTHAND)
                .map(match -> shorthand(match.group()))
                .or(() -> knowsProperties ? cursor.take(PROPERTY).map(CharacterReader::property) : Optional.empty())
                .map(java -> new Term.OneOf(java, List.of()))
                .orElseGet(() -> literal(escaped()));
    }

    private int escaped() {
        return cursor.take(HEXADECIMAL)
                .map(match -> paired(Integer.parseInt(Objects.requireNonNullElse(match.group(1), match.group(2)), 16)))
                .or(() -> cursor.take(OCTAL).map(match -> Integer.parseInt(match.group(), 8)))
                .or(() -> cursor.take(CONTROL).map(match -> match.group(1).charAt(0) % 32))
                .orElseGet(() -> named(cursor.next()));
    }

    private int paired(int unit) {
        if (unit < Character.MIN_HIGH_SURROGATE || unit > Character.MAX_HIGH_SURROGATE) {
            return unit;
        }
        return cursor.take(LOW_SURROGATE)
                .map(low -> Character.toCodePoint((char) unit, (char) Integer.parseInt(low.group(1), 16)))
                .orElse(unit);
    }

    private static int named(int letter) {
        int index = "tnvfrb".indexOf(letter);
        return index < 0 ? letter : "\t\n\013\f\r\b".charAt(index);
    }

    private static String shorthand(String letter) {
        return switch (letter) {
            case "s" -> "[" + SPACES + "]";
            case "S" -> "[^" + SPACES + "]";
            default -> "\\" + letter;
        };
    }

    private static String property(Matcher match) {
        String name = Objects.requireNonNullElse(match.group(2), match.group(3));
        return "\\" + match.group(1) + "{Is" + (name.equals("Number") ? "N" : name) + "}";
    }

    private static Term.OneOf literal(int character) {
        return new Term.OneOf("\\x{" + Integer.toHexString(character) + "}", List.of(character));
    }
}
