package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Once;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Standard output or error, in UTF-8. Colour and progress appear only on a terminal. Safe for many threads. */
final class Output {
    enum Style {
        BOLD(1),
        DIM(2),
        RED(31),
        GREEN(32),
        YELLOW(33),
        CYAN(36);

        private final int code;

        Style(int code) {
            this.code = code;
        }
    }

    private static final String ERASE_LINE = "\r\033[K";

    private final WatchedStream watched;
    private final PrintStream stream;
    private final Supplier<Boolean> isTerminal;
    private final boolean isDumb;
    private final boolean refusesColour;
    private boolean showsProgress;

    Output(OutputStream stream, Supplier<Boolean> isTerminal, Map<String, String> variables) {
        watched = new WatchedStream(stream);
        this.stream = new PrintStream(new BufferedOutputStream(watched), false, UTF_8);
        this.isTerminal = new Once<>(isTerminal);
        isDumb = variables.getOrDefault("TERM", "").equals("dumb");
        refusesColour = !variables.getOrDefault("NO_COLOR", "").isEmpty();
    }

    boolean isTerminal() {
        return isTerminal.get();
    }

    boolean hasColour() {
        return !refusesColour && !isDumb && isTerminal();
    }

    /** The text in this style, for printing here. Outside text must have been through {@link Terminal#plain}. */
    String paint(Style style, String text) {
        return hasColour() && !text.isEmpty() ? "\033[" + style.code + "m" + text + "\033[0m" : text;
    }

    void line(String text) {
        print(text + "\n");
    }

    void print(String text) {
        write(text.getBytes(UTF_8));
    }

    synchronized void write(byte[] bytes) {
        endProgress();
        stream.writeBytes(bytes);
        stream.flush();
    }

    /** Shows a short line that whatever is printed here next replaces. End it before printing to the other stream. */
    synchronized void progress(String text) {
        if (!isDumb && isTerminal()) {
            // Wrapping is off meanwhile, since only one row can be erased.
            stream.print(ERASE_LINE + "\033[?7l" + text + "\033[?7h");
            stream.flush();
            showsProgress = true;
        }
    }

    synchronized void endProgress() {
        if (showsProgress) {
            stream.print(ERASE_LINE);
            stream.flush();
            showsProgress = false;
        }
    }

    /** Whether something could not be written, as to a full disk or a closed pipe. */
    boolean hasFailed() {
        return stream.checkError();
    }

    /** Why output was lost. Empty also if its reader only stopped reading, as {@code head} does. */
    Optional<String> loss() {
        stream.flush();
        return watched.loss();
    }

    /** For libraries and large results. The caller flushes it. */
    OutputStream stream() {
        return stream;
    }
}
