package dev.dashbot.secret;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** A text with one kind of escape decoded, which can tell where each of its characters stood in the original. */
final class Unescaped {
    private final String text;

    /** Where each escape ends in the decoded text, and in the original. */
    private final int[] decodedEnds;

    private final int[] originalEnds;

    Unescaped(String original, Escaping escaping) {
        StringBuilder decoded = new StringBuilder();
        IntStream.Builder decodedAt = IntStream.builder().add(0);
        IntStream.Builder originalAt = IntStream.builder().add(0);
        Matcher found = escaping.escapesIn(original);
        int from = 0;
        while (found.find()) {
            decoded.append(original, from, found.start()).append(escaping.decodeOne(found.group()));
            from = found.end();
            decodedAt.add(decoded.length());
            originalAt.add(from);
        }
        text = from == 0
                ? original
                : decoded.append(original, from, original.length()).toString();
        decodedEnds = decodedAt.build().toArray();
        originalEnds = originalAt.build().toArray();
    }

    boolean hadEscapes() {
        return decodedEnds.length > 1;
    }

    String text() {
        return text;
    }

    Span inOriginal(Span span) {
        return new Span(offset(span.start()), offset(span.end()), span.value(), span.spreads());
    }

    private int offset(int index) {
        int found = Arrays.binarySearch(decodedEnds, index);
        int last = found >= 0 ? found : -found - 2;
        return originalEnds[last] + index - decodedEnds[last];
    }
}
