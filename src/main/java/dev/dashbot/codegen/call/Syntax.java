package dev.dashbot.codegen.call;

import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kind of text that a credential stands in, which decides how a program has to encode it. */
enum Syntax {
    PLAIN,
    /** A URL as typed, or a form that is encoded already. */
    URL,
    JSON;

    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{\\s*+\"|\\[\\s*+[\"{\\[])");

    static Syntax of(String mediaType, String text) {
        if (mediaType.endsWith("json") || JSON_START.matcher(text).lookingAt()) {
            return JSON;
        }
        return mediaType.endsWith("x-www-form-urlencoded") ? URL : PLAIN;
    }

    /** The encoding that turns the value into its other spelling, if a single one does. */
    static Optional<Value.Encoding> between(String value, String spelling) {
        if (Percent.decode(spelling).equals(value)
                || Percent.decodeForm(spelling).equals(value)) {
            return Optional.of(Value.Encoding.PERCENT);
        }
        return Json.parse('"' + spelling + '"')
                .filter(text -> text.asText().equals(value))
                .map(text -> Value.Encoding.JSON);
    }

    /** The positions that are inside a string, where this is JSON. */
    BitSet quoted(String text) {
        BitSet inside = new BitSet();
        boolean isOpen = false;
        boolean isEscaped = false;
        for (int index = 0; this == JSON && index < text.length(); index++) {
            inside.set(index, isOpen);
            isOpen ^= text.charAt(index) == '"' && !isEscaped;
            isEscaped = text.charAt(index) == '\\' && !isEscaped;
        }
        return inside;
    }

    /** None for a value that is written in this syntax already, such as a path or a text with escapes. */
    Optional<Value.Encoding> encodingOf(String value, boolean isQuoted) {
        if (this == URL) {
            boolean isUrlText = Percent.encodeIllegal(value).equals(value)
                    && !Percent.encode(value).equals(value);
            return isUrlText ? Optional.empty() : Optional.of(Value.Encoding.PERCENT);
        }
        boolean isJsonText = value.contains("\\") && Json.isValid('"' + value + '"');
        return isQuoted && !isJsonText ? Optional.of(Value.Encoding.JSON) : Optional.empty();
    }
}
