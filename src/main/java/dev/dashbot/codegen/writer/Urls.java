package dev.dashbot.codegen.writer;

import dev.dashbot.base.Percent;
import dev.dashbot.codegen.call.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What libraries that parse a URL object to. */
final class Urls {
    private static final String IRREGULAR = "[\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})";
    private static final Pattern IRREGULAR_IN_QUERY = Pattern.compile(IRREGULAR);
    private static final Pattern IRREGULAR_IN_PATH = Pattern.compile(IRREGULAR + "|[\\[\\]]");
    private static final Pattern DOT_SEGMENT = Pattern.compile("^[^?]*/\\.\\.?(?:[/?]|$)");
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/]*");

    private Urls() {}

    static boolean hasDotSegment(Value url) {
        return DOT_SEGMENT.matcher(url.knownText()).find();
    }

    /** Percent-encodes what RFC 3986 doesn't allow. Brackets in a query stay, since every parser takes them. */
    static Value regular(Value url, boolean isStrictInQuery) {
        List<Value.Piece> pieces = new ArrayList<>();
        boolean isInQuery = false;
        for (Value.Piece piece : url.pieces()) {
            if (piece instanceof Value.Literal literal) {
                String text = literal.text();
                Matcher origin = ORIGIN.matcher(text);
                int pathStart = pieces.isEmpty() && origin.lookingAt() ? origin.end() : 0;
                int queryStart = isInQuery ? 0 : (text + "?").indexOf('?', pathStart);
                String query = text.substring(queryStart);
                pieces.add(new Value.Literal(text.substring(0, pathStart)
                        + encode(IRREGULAR_IN_PATH, text.substring(pathStart, queryStart))
                        + (isStrictInQuery ? encode(IRREGULAR_IN_QUERY, query) : query)));
                isInQuery |= !query.isEmpty();
            } else {
                pieces.add(piece);
            }
        }
        return new Value(pieces);
    }

    private static String encode(Pattern irregular, String text) {
        return irregular.matcher(text).replaceAll(found -> Percent.encode(found.group()));
    }
}
