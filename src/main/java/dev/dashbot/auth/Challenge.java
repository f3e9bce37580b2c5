package dev.dashbot.auth;

import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One challenge of a WWW-Authenticate header. Parameter names are in lower case. */
record Challenge(String scheme, Map<String, String> parameters) {
    /** A scheme, or a parameter with its quoted or bare value. */
    private static final Pattern PIECE =
            Pattern.compile("([^\\s,=\"]++)(?:\\s*+=\\s*+(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|([^\\s,]*+)))?");

    /** Every challenge in the headers, in order. One header may hold several. */
    static List<Challenge> in(List<Row> headers) {
        List<Challenge> challenges = new ArrayList<>();
        for (Row header : headers) {
            Matcher piece = PIECE.matcher(header.isHeader("WWW-Authenticate") ? header.value() : "");
            while (piece.find()) {
                String value = piece.group(2) != null ? piece.group(2).replaceAll("\\\\(.)", "$1") : piece.group(3);
                if (value == null) {
                    challenges.add(new Challenge(piece.group(1), new HashMap<>()));
                } else if (!challenges.isEmpty()) {
                    challenges
                            .get(challenges.size() - 1)
                            .parameters
                            .put(piece.group(1).toLowerCase(Locale.ROOT), value);
                }
            }
        }
        return challenges;
    }

    String get(String name) {
        return parameters.getOrDefault(name, "");
    }
}
