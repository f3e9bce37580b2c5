package dev.dashbot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Knows a terminal from a pipe, and keeps outside text from steering it. */
final class Terminal {
    private Terminal() {}

    /** The text without control characters, which could move the cursor or start an escape sequence. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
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
