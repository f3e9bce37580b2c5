package dev.dashbot.script;

import dev.dashbot.base.Cancellation;
import dev.dashbot.script.worker.Ending;
import dev.dashbot.workspace.ScriptRun;
import java.util.Optional;

/** The script engine. It starts nothing until a script needs it. Safe for many threads at once. */
public final class Scripts implements AutoCloseable {
    private final WorkerPool workers = new WorkerPool();

    /** Starts the engine in the background, for a script that will run soon. */
    public void prepare() {
        workers.prepare();
    }

    /**
     * Blocks until the script is over. Whatever goes wrong with it is the result's fault.
     *
     * @throws CancellationException if cancelled
     */
    public ScriptResult run(Script script, Cancellation cancellation) {
        Calls calls = new Calls(script);
        Supervisor supervisor = new Supervisor(workers, cancellation);
        Ending ending =
                supervisor.run(calls, script.run() == null ? "run" : "run-in-series", script.source(), calls.input());
        return calls.result(ending, supervisor.timeMs());
    }

    /** What is wrong with a script's syntax, without running it. */
    public Optional<ScriptRun.Fault> syntaxFault(String source) {
        Ending ending =
                new Supervisor(workers, new Cancellation()).run((frame, ended) -> Optional.empty(), "check", source);
        return Optional.ofNullable(Endings.fault(ending));
    }

    @Override
    public void close() {
        workers.close();
    }
}
