package dev.dashbot.cli;

/** Keeps outside text from steering the terminal. */
final class Terminal {
    private Terminal() {}

    /** The text without control characters, which could move the cursor or start an escape sequence. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
