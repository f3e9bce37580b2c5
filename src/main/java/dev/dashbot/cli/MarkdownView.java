package dev.dashbot.cli;

import java.util.function.IntPredicate;

/**
 * Prints Markdown as text while it comes: escapes are resolved, bold and code are styled, and the rest stays as written.
 * How the text is cut into pieces changes nothing.
 */
final class MarkdownView {
    private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
    private static final int FENCE_LENGTH = 3;

    private final Output out;
    private final StringBuilder printable = new StringBuilder();
    private final StringBuilder stretch = new StringBuilder();
    /** The end of the last piece, if its meaning depends on what follows. */
    private String held = "";
    /** The number of backticks that opened the code that is being read; 0 outside code. */
    private int codeTicks;

    private boolean isBold;
    private boolean isMidLine;

    MarkdownView(Output out) {
        this.out = out;
    }

    void add(String piece) {
        String text = held + piece;
        int end = text.length();
        while (end > 0
                && ("\\*`\r".indexOf(text.charAt(end - 1)) >= 0 || Character.isHighSurrogate(text.charAt(end - 1)))) {
            end--;
        }
        held = text.substring(end);
        print(text.substring(0, end));
    }

    /** Prints what is held, and ends the line. The next piece starts afresh. */
    void end() {
        print(held);
        out.print(isMidLine ? "\n" : "");
        held = "";
        codeTicks = 0;
        isBold = false;
        isMidLine = false;
    }

    private void print(String markdown) {
        String text = Terminal.plainKeepingLines(markdown);
        for (int at = 0; at < text.length(); ) {
            at = read(text, at);
        }
        endStretch();
        out.print(printable.toString());
        printable.setLength(0);
        isMidLine = text.isEmpty() ? isMidLine : !text.endsWith("\n");
    }

    /** Gives the place after what it has read. */
    private int read(String text, int at) {
        char character = text.charAt(at);
        if (character == '`') {
            return readTicks(text, at);
        } else if (codeTicks == 0 && character == '\\' && isAt(text, at + 1, next -> PUNCTUATION.indexOf(next) >= 0)) {
            stretch.append(text.charAt(at + 1));
            return at + 2;
        } else if (codeTicks == 0
                && text.startsWith("**", at)
                && (isBold || isAt(text, at + 2, MarkdownView::opensBold))) {
            endStretch();
            isBold = !isBold;
            return at + 2;
        } else if (character == '\n' && codeTicks < FENCE_LENGTH) {
            endStretch();
            codeTicks = 0;
            isBold = false;
        }
        stretch.append(character);
        return at + 1;
    }

    private int readTicks(String text, int start) {
        int end = start;
        while (isAt(text, end, next -> next == '`')) {
            end++;
        }
        int count = end - start;
        boolean closes = count == codeTicks;
        if (codeTicks == 0) {
            endStretch();
            codeTicks = count;
        }
        stretch.append(text, start, end);
        if (closes) {
            endStretch();
            codeTicks = 0;
        }
        return end;
    }

    private void endStretch() {
        String text = stretch.toString();
        stretch.setLength(0);
        printable.append(
                codeTicks > 0
                        ? out.paint(Output.Style.CYAN, text)
                        : isBold ? out.paint(Output.Style.BOLD, text) : text);
    }

    /** Not as in {@code 2 ** 3} or a glob. */
    private static boolean opensBold(int next) {
        return Character.isLetterOrDigit(next) || "`\"\\[(".indexOf(next) >= 0;
    }

    private static boolean isAt(String text, int at, IntPredicate test) {
        return at < text.length() && test.test(text.charAt(at));
    }
}
