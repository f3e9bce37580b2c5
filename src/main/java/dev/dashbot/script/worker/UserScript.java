package dev.dashbot.script.worker;

import dev.dashbot.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern SYNTAX_ERROR = Pattern.compile("script:\\d+:\\d+ (.*)");
    private static final int MAX_MESSAGE_LENGTH = 20_000;
    private static final int MAX_FRAMES = 20;

    /**
     * The head shares the script's first line, which keeps line numbers. It is async only where it has to be, since a
     * rejection with a value that is no Error has no line.
     */
    Source source() {
        String head = AWAIT.matcher(text).find() ? "(async function () {" : "(function () {";
        return Source.newBuilder("js", head + text + "\n})", NAME).buildLiteral();
    }

    Ending ending(PolyglotException error, Function<Value, String> describe) {
        if (error.isSyntaxError() && isHere(error.getSourceLocation())) {
            return syntaxError(error);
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
            return isHeapFull() ? Ending.Kind.OUT_OF_MEMORY : Ending.Kind.OUT_OF_TIME;
        }
        boolean isOutOfMemory = error.isHostException()
                ? error.asHostException() instanceof OutOfMemoryError
                : error.isResourceExhausted()
                        && String.valueOf(error.getMessage()).matches("(?is).*(heap|memory|limit).*");
        return isOutOfMemory ? Ending.Kind.OUT_OF_MEMORY : Ending.Kind.THREW;
    }

    /** A heap that is nearly full makes the collector take all the time. */
    private static boolean isHeapFull() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() * 0.8;
    }

    private Ending syntaxError(PolyglotException error) {
        int lines = (int) Math.max(1, text.stripTrailing().lines().count());
        int line = error.getSourceLocation().getStartLine();
        if (line > lines) {
            return Ending.threw(
                    "SyntaxError: The script ends too early. A bracket or a statement is left open.", lines);
        }
        Matcher detail = SYNTAX_ERROR.matcher(String.valueOf(error.getMessage()));
        String message = detail.find() ? "SyntaxError: " + detail.group(1) : String.valueOf(error.getMessage());
        return Ending.threw(Texts.shorten(message, MAX_MESSAGE_LENGTH), line);
    }

    private static boolean isHere(@Nullable SourceSection place) {
        return place != null && place.getSource().getName().equals(NAME) && place.hasLines();
    }
}
