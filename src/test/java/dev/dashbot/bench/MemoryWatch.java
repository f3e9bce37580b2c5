package dev.dashbot.bench;

import dev.dashbot.base.DaemonThreads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Adds up the peak resident memory of a process and of those that it starts, as Linux reports it. */
final class MemoryWatch implements AutoCloseable {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("memory"));
    private final Map<Long, Long> peaksKb = new ConcurrentHashMap<>();

    @SuppressWarnings("FutureReturnValueIgnored") // Ends with the timer.
    void follow(Process process) {
        timer.scheduleWithFixedDelay(() -> look(process), 0, 10, TimeUnit.MILLISECONDS);
    }

    void look(Process process) {
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).forEach(each -> note(each.pid()));
    }

    long peakMb() {
        return peaksKb.values().stream().mapToLong(Long::longValue).sum() * 1024 / 1_000_000;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** The last reading counts: between its fork and its exec, a child shows its parent's peak. */
    private void note(long pid) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + pid + "/status")));
            if (peak.find()) {
                peaksKb.put(pid, Long.parseLong(peak.group(1)));
            }
        } catch (IOException endedOrNotLinux) {
            // What was read before stands.
        }
    }
}
