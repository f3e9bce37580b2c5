package dev.dashbot.script;

import dev.dashbot.script.worker.Ending;
import dev.dashbot.script.worker.Worker;
import dev.dashbot.workspace.ScriptRun;
import org.jspecify.annotations.Nullable;

/** Words the way that a run ended. */
final class Endings {
    private Endings() {}

    /** Null for a script that finished. */
    static ScriptRun.@Nullable Fault fault(Ending ending) {
        String message = switch (ending.kind()) {
            case FINISHED -> null;
            case THREW ->
                ending.message().startsWith("RangeError: Maximum call stack")
                        ? ending.message() + ". Look for a function that calls itself without end."
                        : ending.message();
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
