package dev.dashbot.imports.curl.shell;

/** Gives an offset's line in constant time, without keeping a number for every line. */
final class LineIndex {
    private static final int BLOCK_LENGTH = 512;

    private final String text;
    private final int[] breaksBeforeBlock;

    LineIndex(String text) {
        this.text = text;
        breaksBeforeBlock = new int[text.length() / BLOCK_LENGTH + 1];
        for (int block = 1; block < breaksBeforeBlock.length; block++) {
            int end = block * BLOCK_LENGTH;
            breaksBeforeBlock[block] = breaksBeforeBlock[block - 1] + countBreaks(end - BLOCK_LENGTH, end);
        }
    }

    /** The first line is 1. */
    int lineOf(int offset) {
        int block = offset / BLOCK_LENGTH;
        return 1 + breaksBeforeBlock[block] + countBreaks(block * BLOCK_LENGTH, offset);
    }

    private int countBreaks(int start, int end) {
        int breaks = 0;
        for (int offset = start; offset < end; offset++) {
            breaks += text.charAt(offset) == '\n' ? 1 : 0;
        }
        return breaks;
    }
}
