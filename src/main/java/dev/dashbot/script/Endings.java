package dev.dashbot.script;

import dev.dashbot.script.worker.Ending;
import dev.dashbot.script.worker.Worker;
import dev.dashbot.workspace.ScriptRun;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the way that a run ended. */
final class Endings {
    /** GraalJS's name for a global, with the path up to the member at fault. */
    private static final Pattern UNNAMED_OWNER = Pattern.compile("(?<=^TypeError: )\\(intermediate value\\)\\S*\\.");

    private Endings() {}

    /** Null for a script that finished. */
    static ScriptRun.@Nullable Fault fault(Ending ending) {
        String message = switch (ending.kind()) {
            case FINISHED -> null;
            case THREW -> UNNAMED_OWNER.matcher(ending.message()).replaceFirst("");
            case OUT_OF_STACK ->
                "RangeError: Maximum call stack size exceeded. Look for a function that calls itself without end.";
            case BROKEN -> "The script engine failed (%s). Send again to get a new one.".formatted(ending.message());
            case OUT_OF_TIME ->
                "It ran past the %d s that a script has, and was stopped. Look for an endless loop, timer or slow request."
                        .formatted(Worker.TIME_LIMIT.toSeconds());
            case OUT_OF_MEMORY ->
                "It used up the %d MiB of memory that a script has, and was stopped. Keep less data at once."
                        .formatted(WorkerProcess.HEAP_MIB);
        };
        return message == null ? null : new ScriptRun.Fault(message, ending.line());
    }
}
