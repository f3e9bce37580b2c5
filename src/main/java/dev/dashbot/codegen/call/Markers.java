package dev.dashbot.codegen.call;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a value that is not known yet pass through the sender's encoders, as a long number. No encoding changes digits,
 * and they are valid JSON both in and outside a string.
 */
final class Markers {
    private static final int INDEX_DIGITS = 7;

    private final String prefix = Long.toString(ThreadLocalRandom.current().nextLong(1L << 60, 1L << 62));
    private final Pattern pattern = Pattern.compile(prefix + "(\\d{" + INDEX_DIGITS + "})");
    private final List<Chunk> marked = new ArrayList<>();

    String mark(Value value) {
        return mark(new Chunk.Text(value));
    }

    String mark(Chunk chunk) {
        String index = Integer.toString(marked.size());
        marked.add(chunk);
        return prefix + "0".repeat(INDEX_DIGITS - index.length()) + index;
    }

    boolean areIn(String text) {
        return text.contains(prefix);
    }

    List<MatchResult> findIn(String text) {
        return pattern.matcher(text).results().toList();
    }

    /** Changes each marker. */
    String replace(String text, UnaryOperator<String> change) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(change.apply(found.group())));
    }

    /** A text that holds no file. */
    Value read(String text) {
        return ((Chunk.Text) chunks(text).get(0)).value();
    }

    /** Never empty. */
    List<Chunk> chunks(String text) {
        List<Chunk> chunks = new ArrayList<>();
        List<Value.Piece> pieces = new ArrayList<>();
        int done = 0;
        for (MatchResult found : findIn(text)) {
            pieces.addAll(Value.of(text.substring(done, found.start())).pieces());
            done = found.end();
            Chunk chunk = marked.get(Integer.parseInt(found.group(1)));
            if (chunk instanceof Chunk.Text inserted) {
                pieces.addAll(inserted.value().pieces());
            } else {
                if (!new Value(pieces).isEmpty()) {
                    chunks.add(new Chunk.Text(new Value(pieces)));
                }
                pieces.clear();
                chunks.add(chunk);
            }
        }
        pieces.addAll(Value.of(text.substring(done)).pieces());
        Value rest = new Value(pieces);
        if (chunks.isEmpty() || !rest.isEmpty()) {
            chunks.add(new Chunk.Text(rest));
        }
        return chunks;
    }
}
