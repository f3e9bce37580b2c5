package dev.dashbot.assistant.context;

import dev.dashbot.base.Texts;
import dev.dashbot.shape.Chunk;
import dev.dashbot.shape.Syntax;
import dev.dashbot.shape.Tally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A chunk of a body with those of its children that a {@link Detail} may keep. They are read when first asked for. */
final class Branch {
    /** More than any window shows. */
    private static final int MAX_CHILDREN = 3000;

    /** Enough of an odd item to tell which it is. */
    private static final int TERSE_MEMBERS = 2;

    /** The body, with the offsets of its oddities and their ranks. */
    record Source(Syntax syntax, NavigableMap<Integer, Integer> oddities) {
        int rankWithin(Chunk chunk) {
            Integer next = oddities.ceilingKey(chunk.start());
            return next == null || next >= chunk.end()
                    ? Integer.MAX_VALUE
                    : Collections.min(
                            oddities.subMap(chunk.start(), chunk.end()).values());
        }
    }

    /** {@code index} is among all siblings, and {@code turn} among those of its name. */
    private record Child(Branch branch, int index, int turn, boolean isRepeated, int oddity) {}

    private final List<Child> children = new ArrayList<>();
    private final Map<String, Integer> turns = new HashMap<>();
    private final Source source;
    private final Chunk chunk;
    private final @Nullable Tally tally;
    private @Nullable Chunk last;
    private int size = -1;

    Branch(Source source, Chunk chunk, @Nullable Tally tally) {
        this.source = source;
        this.chunk = chunk;
        this.tally = tally;
    }

    /** Stops early once the cutout is longer than {@code maxLength}. */
    void write(Cutout out, Detail detail, int maxLength) {
        write(out, detail, maxLength, 0, false);
    }

    private void write(Cutout out, Detail detail, int maxLength, int depth, boolean isTerse) {
        out.say(source.syntax().label(chunk));
        keepShortened(out, chunk.start(), chunk.open(), Math.max(200, detail.textLength()));
        if (!chunk.hasChildren()) {
            int limit = chunk.kind() == Chunk.Kind.NUMBER ? Detail.MOST.textLength() : detail.textLength();
            keepShortened(out, chunk.open(), chunk.close(), limit);
        } else if (depth < detail.depth()) {
            writeChildren(out, detail, maxLength, depth, isTerse);
        } else if (chunk.contentLength() > 0) {
            out.say(Texts.leftOutWithin("", chunk.contentLength()));
        }
        out.keep(chunk.close(), chunk.end());
    }

    private void writeChildren(Cutout out, Detail detail, int maxLength, int depth, boolean isTerse) {
        readChildren();
        String separator = source.syntax().separator(chunk);
        int next = 0;
        int done = chunk.open();
        for (Child child : children) {
            Chunk own = child.branch().chunk;
            boolean isUsual = child.isRepeated()
                    ? child.turn() < detail.itemsLike(own) || (child.index() == size - 1 && detail.items() > 1)
                    : !isTerse || child.index() < TERSE_MEMBERS;
            if ((isUsual || child.oddity() < detail.oddities()) && out.length() <= maxLength) {
                out.say(next == 0 ? "" : separator);
                out.say(child.index() == next ? "" : gap(child.index() - next, own.start() - done) + separator);
                child.branch().write(out, detail, maxLength, depth + 1, detail.isTerse() && (isTerse || !isUsual));
                next = child.index() + 1;
                done = own.end();
            }
        }
        if (next < size) {
            out.say((next == 0 ? "" : separator) + gap(size - next, chunk.close() - done));
        }
    }

    private void readChildren() {
        if (size >= 0) {
            return;
        }
        size = 0;
        source.syntax().forEachChild(chunk, this::consider);
        if (last != null
                && (children.isEmpty() || children.get(children.size() - 1).index() < size - 1)) {
            add(last, size - 1, Integer.MAX_VALUE, Integer.MAX_VALUE);
        }
    }

    private void consider(Chunk child) {
        if (child.kind() == Chunk.Kind.ATTRIBUTE) {
            return;
        }
        int oddity = source.rankWithin(child);
        int turn =
                children.size() < MAX_CHILDREN ? turns.merge(groupOf(child), 1, Integer::sum) - 1 : Integer.MAX_VALUE;
        if (turn < Detail.MOST.itemsLike(child) || oddity < Integer.MAX_VALUE) {
            add(child, size, turn, oddity);
        }
        last = child;
        size++;
    }

    private void add(Chunk child, int index, int turn, int oddity) {
        String group = groupOf(child);
        Tally member = tally == null ? null : tally.member(group).orElse(null);
        boolean isRepeated = turn > 0 || group.isEmpty() || group.equals("*");
        children.add(new Child(new Branch(source, child, member), index, turn, isRepeated, oddity));
    }

    private String groupOf(Chunk child) {
        return tally == null ? child.key() : tally.groupOf(child);
    }

    private String gap(int count, int characters) {
        return Texts.leftOutWithin(Texts.count(count, chunk.kind() == Chunk.Kind.OBJECT ? "key" : "item"), characters);
    }

    /** A text that is only a little too long stays whole, since the note would be no shorter. */
    private static void keepShortened(Cutout out, int start, int end, int limit) {
        if (end - start <= limit + 40) {
            out.keep(start, end);
        } else {
            out.keep(start, start + limit * 3 / 4);
            out.say(Texts.leftOutWithin("", end - start - limit));
            out.keep(end - limit / 4, end);
        }
    }
}
