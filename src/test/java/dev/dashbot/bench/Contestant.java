package dev.dashbot.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A whole process that is timed from its launch. */
interface Contestant {
    String name();

    /** Runs it once, and gives the milliseconds. Throws if it didn't do all of the work. */
    double run(Consumer<Process> onStart) throws Exception;

    /** One that is timed to its end. {@code isWhole} judges its output. */
    record ToExit(String name, ProcessBuilder command, Predicate<String> isWhole) implements Contestant {
        @Override
        public double run(Consumer<Process> onStart) throws Exception {
            Path output = command.redirectError().file().toPath().resolveSibling("output.txt");
            command.redirectOutput(output.toFile());
            long start = System.nanoTime();
            Process process = command.start();
            onStart.accept(process);
            int exitCode = process.waitFor();
            double timeMs = (System.nanoTime() - start) / 1e6;
            if (exitCode != 0 || !isWhole.test(Files.readString(output))) {
                throw new IllegalStateException("%s didn't do the work. It exited with %d: %s"
                        .formatted(
                                name,
                                exitCode,
                                Files.readString(command.redirectError().file().toPath())));
            }
            return timeMs;
        }
    }

    /** A server, which is timed to its ready line and then stopped. */
    record ToReady(String name, ProcessBuilder command) implements Contestant {
        @Override
        public double run(Consumer<Process> onStart) throws Exception {
            try (Serving server = new Serving(command, onStart)) {
                server.checkHealth();
                return server.startMs();
            }
        }
    }
}
