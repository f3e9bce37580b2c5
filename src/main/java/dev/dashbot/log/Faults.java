package dev.dashbot.log;

import static java.util.stream.Collectors.joining;

import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.LogEntry;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports Dashbot's own failures to the terminal and the log, with credentials masked. Never throws. */
public final class Faults {
    private static final Logger TERMINAL = LoggerFactory.getLogger(Faults.class);

    private final Log log;
    private final Supplier<Masker> maskers;

    /** A masker has to know every credential of the workspace, since an exception may quote anything. */
    public Faults(Log log, Supplier<Masker> maskers) {
        this.log = log;
        this.maskers = maskers;
    }

    /** {@code what} is a clause with no user's text in it, such as "A sign-in failed". */
    public void report(String what, Throwable fault) {
        String trace = maskedTrace(fault);
        TERMINAL.error("{}\n{}", what, trace);
        String message = "%s unexpectedly: %s".formatted(what, fault.getClass().getSimpleName());
        log.add(LogEntry.of(LogEntry.Level.ERROR, LogEntry.Source.SYSTEM, "", message, trace));
    }

    /** Classes and frames alone, which hold no credential. */
    public static String traceWithoutMessages(Throwable fault) {
        return Stream.iterate(fault, cause -> cause != null, Throwable::getCause)
                .limit(10)
                .map(Faults::withoutMessage)
                .collect(joining("\nCaused by: "));
    }

    private String maskedTrace(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        try {
            return maskers.get().mask(trace.toString()).strip();
        } catch (RuntimeException unreadable) {
            // The fault may be the database, without which no message is known to be free of credentials.
            return traceWithoutMessages(fault);
        }
    }

    private static String withoutMessage(Throwable fault) {
        return fault.getClass().getName()
                + Stream.of(fault.getStackTrace())
                        .map(frame -> "\n\tat " + frame)
                        .collect(joining());
    }
}
