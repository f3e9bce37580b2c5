package dev.dashbot.cli;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Request;
import java.util.List;

/** Has another core load the libraries that a command will need, while the first reads the arguments. */
final class Preload {
    private Preload() {}

    static void start(Runnable... steps) {
        new DaemonThreads("preload").newThread(() -> run(List.of(steps))).start();
    }

    static void json() {
        Json.read(Json.write(Request.builder().build()), Request.class);
    }

    private static void run(List<Runnable> steps) {
        try {
            steps.forEach(Runnable::run);
        } catch (RuntimeException | LinkageError ignored) {
            // The command meets the same failure, and reports it.
        }
    }
}
