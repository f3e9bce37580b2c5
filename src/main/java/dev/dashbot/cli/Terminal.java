package dev.dashbot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Knows a terminal from a pipe, and keeps outside text from steering it. */
final class Terminal {
    private static final Pattern HIGH_CONTROL = Pattern.compile("[\\x7F-\\x9F]");

    private Terminal() {}

    /** The text without control characters, which could move the cursor or start an escape sequence. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** As {@link #plain}, but line feeds and tabs stay. */
    static String plainKeepingLines(String text) {
        return text.replaceAll("\r(?=\n|\\z)", "").replaceAll("[\\p{Cc}&&[^\n\t]]", " ");
    }

    /** The same JSON, with the control characters escaped that its strings may hold as they are. */
    static String jsonWithoutControls(String json) {
        return HIGH_CONTROL
                .matcher(json)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }

    /** Whether the file descriptor is a terminal. Java's console only tells whether input and output both are. */
    static boolean isAt(int descriptor) {
        try {
            Path link = Path.of("/proc/self/fd/" + descriptor);
            if (Files.isSymbolicLink(link)) {
                return Files.readSymbolicLink(link).toString().matches("/dev/(pts/|tty|console).*");
            }
            return new ProcessBuilder("test", "-t", Integer.toString(descriptor))
                            .inheritIO()
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notUnix) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
