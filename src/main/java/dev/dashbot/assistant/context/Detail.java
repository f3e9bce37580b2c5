package dev.dashbot.assistant.context;

import dev.dashbot.shape.Census;
import dev.dashbot.shape.Chunk;
import java.util.List;

/**
 * How much of a body is kept.
 *
 * @param items how many of a list's first items; four times as many where they are plain values
 * @param textLength how many characters of a text
 * @param oddities for how many oddities the item that has it
 * @param isTerse whether such an item shows only its first members and what is odd
 */
record Detail(int items, int textLength, int oddities, int depth, boolean isTerse) {
    /** From the most to the least. Repetition goes first, and depth last, since keys go with it. */
    static final List<Detail> STEPS = List.of(
            new Detail(50, 20_000, 400, Census.MAX_DEPTH, false),
            new Detail(20, 2000, 400, Census.MAX_DEPTH, false),
            new Detail(8, 500, 400, Census.MAX_DEPTH, false),
            new Detail(3, 200, 400, Census.MAX_DEPTH, false),
            new Detail(2, 120, 400, Census.MAX_DEPTH, true),
            new Detail(1, 80, 100, Census.MAX_DEPTH, true),
            new Detail(1, 60, 20, 16, true),
            new Detail(1, 40, 6, 10, true),
            new Detail(1, 32, 2, 6, true),
            new Detail(1, 32, 2, 4, true),
            new Detail(0, 32, 2, 6, true),
            new Detail(0, 32, 1, 3, true),
            new Detail(0, 32, 0, 2, true),
            new Detail(0, 32, 0, 1, true));

    static final Detail MOST = STEPS.get(0);

    int itemsLike(Chunk item) {
        return item.hasChildren() ? items : items * 4;
    }
}
