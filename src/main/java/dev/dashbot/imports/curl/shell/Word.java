package dev.dashbot.imports.curl.shell;

/**
 * One argument, with its quoting removed.
 *
 * @param text holds a variable as {@code {{NAME}}}, and bytes that are not text as {@link RawBytes} writes them
 * @param offset where it begins in the paste
 */
public record Word(String text, int offset) {
    public Word withText(String text) {
        return new Word(text, offset);
    }
}
