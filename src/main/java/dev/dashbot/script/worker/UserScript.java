package dev.dashbot.script.worker;

import dev.dashbot.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** The user's text as a function's body, and its errors in the user's own lines. */
record UserScript(String text) {
    /** sandbox/src/core/describe.ts looks for this name in stack traces. */
    private static final String NAME = "script";

    private static final Pattern AWAIT = Pattern.compile("\\bawait\\b");
    static final int MAX_MESSAGE_LENGTH = 20_000;
    private static final int MAX_FRAMES = 20;

    /**
     * The head shares the script's first line, which keeps line numbers. It is async only where it has to be, since a
     * rejection with a value that is no Error has no line.
     */
    Source source() {
        String head = AWAIT.matcher(text).find() ? "(async function () {" : "(function () {";
        return Source.newBuilder("js", head + text + "\n})", NAME).buildLiteral();
    }

    Ending ending(PolyglotException error, Context context, Function<Value, String> describe) {
        if (error.isSyntaxError() && isHere(error.getSourceLocation())) {
            return SyntaxErrors.ending(text, error, context);
        }
        List<String> stack = new ArrayList<>();
        int line = 0;
        for (PolyglotException.StackFrame frame : error.getPolyglotStackTrace()) {
            if (isHere(frame.getSourceLocation()) && stack.size() < MAX_FRAMES) {
                int at = frame.getSourceLocation().getStartLine();
                line = line == 0 ? at : line;
                boolean isNamed =
                        frame.getRootName() != null && !frame.getRootName().startsWith(":");
                stack.add(isNamed ? "at %s (line %d)".formatted(frame.getRootName(), at) : "at line " + at);
            }
        }
        Ending.Kind kind = kind(error);
        Value thrown = kind == Ending.Kind.THREW ? error.getGuestObject() : null;
        String message = thrown == null ? String.valueOf(error.getMessage()) : describe.apply(thrown);
        return new Ending(kind, Texts.shorten(message, MAX_MESSAGE_LENGTH), line, String.join("\n", stack));
    }

    private static Ending.Kind kind(PolyglotException error) {
        if (error.isCancelled() || error.isInterrupted()) {
            return Heap.isFull() ? Ending.Kind.OUT_OF_MEMORY : Ending.Kind.OUT_OF_TIME;
        }
        Throwable cause = error.isHostException() ? error.asHostException() : error;
        String message = String.valueOf(error.getMessage());
        if (cause instanceof OutOfMemoryError
                || (error.isResourceExhausted() && message.matches("(?is).*(heap|memory|limit).*"))) {
            return Ending.Kind.OUT_OF_MEMORY;
        } else if (cause instanceof StackOverflowError
                || error.isResourceExhausted()
                || message.startsWith("RangeError: Maximum call stack")) {
            return Ending.Kind.OUT_OF_STACK;
        }
        return error.isInternalError() || error.isHostException() ? Ending.Kind.BROKEN : Ending.Kind.THREW;
    }

    private static boolean isHere(@Nullable SourceSection place) {
        return place != null && place.getSource().getName().equals(NAME) && place.hasLines();
    }
}
