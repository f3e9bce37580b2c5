package dev.dashbot.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.script.worker.Channel;
import dev.dashbot.script.worker.Ending;
import dev.dashbot.script.worker.Worker;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The server's end of one worker. */
final class WorkerProcess {
    /** Holds a 20 MB response as parsed JSON. All workers together stay within 2 GiB. */
    static final int HEAP_MIB = 256;

    private static final List<String> OPTIONS = List.of(
            "-Xmx" + HEAP_MIB + "m",
            // The interpreter's frames are large, and scripts expect a few thousand calls.
            "-Xss8m",
            // Quick to start, and light on the cores that the server needs. docs/performance.md explains each.
            "-XX:+UseSerialGC",
            "-Xmn32m",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:ArchiveRelocationMode=0",
            "-XX:Tier0InvokeNotifyFreqLog=5",
            "-XX:Tier3InvocationThreshold=64",
            "-XX:Tier3BackEdgeThreshold=5000",
            "-XX:CICompilerCount=1",
            "-XX:C1MaxInlineSize=15",
            // The JVM's own warnings would otherwise land among the frames.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow");

    /** All that a worker gets of the environment, which also holds keys. */
    private static final Set<String> INHERITED = Set.of("LANG", "LC_ALL", "LC_CTYPE", "TZ", "SystemRoot", "TEMP");

    private static final int MAX_ERROR_BYTES = 2000;

    private final Process process;
    private final Channel channel;
    private volatile boolean isKilled;

    WorkerProcess() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.addAll(classes());
        command.add(Worker.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().retainAll(INHERITED);
        process = builder.start();
        channel = new Channel(process.getInputStream(), process.getOutputStream());
    }

    /** Blocks until the worker has warmed up. If it can't, the exception has what it said. */
    void awaitReady() throws IOException {
        Ending warmUp;
        try {
            warmUp = Ending.read(channel.read());
        } catch (EOFException ended) {
            String said = new String(process.getErrorStream().readNBytes(MAX_ERROR_BYTES), UTF_8);
            throw new IOException(said.strip().lines().findFirst().orElse("its process ended at once"), ended);
        }
        if (warmUp.kind() != Ending.Kind.FINISHED) {
            throw new IOException(warmUp.message());
        }
        // Nobody reads it from here on, and a full pipe would block the worker.
        process.getErrorStream().close();
    }

    Channel channel() {
        return channel;
    }

    /** For a worker whose channel has failed. */
    Ending causeOfDeath() {
        // The channel closes a moment before the exit code is known.
        process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        if (process.isAlive()) {
            return Ending.broken("its process stopped answering");
        }
        return process.exitValue() == Worker.EXIT_OUT_OF_MEMORY
                ? Ending.of(Ending.Kind.OUT_OF_MEMORY)
                : Ending.broken("its process ended with the code " + process.exitValue());
    }

    boolean isUsable() {
        return !isKilled && process.isAlive();
    }

    /** Safe for any thread. A read that is in progress fails. */
    void kill() {
        isKilled = true;
        process.destroyForcibly();
    }

    /** Where scripts/launch.sh has archived the worker's classes beside the jar, it starts in half the time. */
    private static List<String> classes() {
        String classPath = System.getProperty("java.class.path");
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            Path archive = Path.of(entry).resolveSibling("archives/worker.jsa");
            if (entry.endsWith(".jar") && Files.exists(archive)) {
                return List.of("-XX:SharedArchiveFile=" + archive, "-cp", entry);
            }
        }
        return List.of("-cp", classPath);
    }
}
