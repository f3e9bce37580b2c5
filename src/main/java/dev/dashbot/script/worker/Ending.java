package dev.dashbot.script.worker;

import java.io.IOException;

/**
 * How a run ended: the worker's last frame for it.
 *
 * @param line in the user's script; 0 if it is not known
 * @param stack the places in the user's script, one a line
 */
public record Ending(Kind kind, String message, int line, String stack) {
    public static final String FRAME = "end";

    public enum Kind {
        FINISHED,
        THREW,
        OUT_OF_TIME,
        OUT_OF_MEMORY,
        OUT_OF_STACK,
        /** The engine or its process failed, through no fault of the script's. */
        BROKEN;

        /** A full heap or stack can strike while a class loads or a frame is under way, which spoils the worker. */
        public boolean leavesWorkerSound() {
            return this == FINISHED || this == THREW || this == OUT_OF_TIME;
        }
    }

    public static Ending of(Kind kind) {
        return new Ending(kind, "", 0, "");
    }

    public static Ending threw(String message, int line) {
        return new Ending(Kind.THREW, message, line, "");
    }

    public static Ending broken(String cause) {
        return new Ending(Kind.BROKEN, cause, 0, "");
    }

    public static Ending read(Channel.Frame frame) {
        return new Ending(Kind.valueOf(frame.text(0)), frame.text(1), Integer.parseInt(frame.text(2)), frame.text(3));
    }

    void write(Channel channel) throws IOException {
        channel.write(FRAME, kind.name(), message, Integer.toString(line), stack);
    }
}
