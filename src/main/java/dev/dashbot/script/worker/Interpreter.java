package dev.dashbot.script.worker;

import dev.dashbot.base.DaemonThreads;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs each script in a context of its own. Contexts share only parsed code, so nothing survives a script. Only among
 * the scripts of one run, which has the worker to itself, is a context handed on by a script that left nothing in it.
 */
final class Interpreter {
    /** The server kills a worker that can't be interrupted. This ends one whose server is gone. */
    private static final Duration HALT_AFTER = Duration.ofSeconds(10);

    /** A script that is still running after this is in a {@code finally}, or beyond an interrupt's reach. */
    private static final Duration INTERRUPT_WAIT = Duration.ofMillis(500);

    /** No member of any Java object. Bytes come in as buffers, since a loop over megabytes is too slow. */
    private final HostAccess hostAccess =
            HostAccess.newBuilder().allowBufferAccess(true).build();

    private final Engine engine = Engine.newBuilder("js")
            .allowExperimentalOptions(true)
            .option("engine.WarnInterpreterOnly", "false")
            .option("js.load", "false")
            .option("js.print", "false")
            .option("js.console", "false")
            .option("js.polyglot-builtin", "false")
            .option("js.java-package-globals", "false")
            .option("js.global-arguments", "false")
            .option("js.unhandled-rejections", "handler")
            // Enough to reach the user's line from deep in a library.
            .option("js.stack-trace-limit", "40")
            .build();
    private final ScheduledThreadPoolExecutor watchdog =
            new ScheduledThreadPoolExecutor(2, new DaemonThreads("watchdog"));
    private final Modules modules = new Modules();
    private final Spares spares = new Spares(this::freshHost);
    private final Channel channel;
    private @Nullable Host handedOn;

    Interpreter(Channel channel) {
        this.channel = channel;
        watchdog.setRemoveOnCancelPolicy(true);
    }

    /** Parses the script, and runs nothing. */
    Ending check(String text) {
        UserScript script = new UserScript(text);
        try (Context context = context()) {
            try {
                context.parse(script.source());
                return Ending.of(Ending.Kind.FINISHED);
            } catch (PolyglotException e) {
                return script.ending(e, context, String::valueOf);
            }
        }
    }

    Ending run(String text, String input, Duration limit, boolean isInSeries) {
        Host host = isInSeries && handedOn != null ? handedOn : spares.take();
        if (handedOn != null && handedOn != host) {
            handedOn.context().close(true);
        }
        handedOn = null;
        Context context = host.context();
        long start = System.nanoTime();
        List<Future<?>> alarms = List.of(
                after(limit, () -> stop(context)),
                after(limit.plus(HALT_AFTER), () -> Runtime.getRuntime().halt(1)));
        try {
            Ending ending = run(new UserScript(text), input, limit, host);
            if (isInSeries && ending.kind() == Ending.Kind.FINISHED && host.isAsNewAfter(text)) {
                handedOn = host;
            }
            return host.hasOverflowed()
                    ? new Ending(Ending.Kind.OUT_OF_STACK, "", ending.line(), ending.stack())
                    : ending;
        } catch (OutOfMemoryError e) {
            return Ending.of(Ending.Kind.OUT_OF_MEMORY);
        } finally {
            // An alarm that is due may be closing the context already.
            if (handedOn == null || !alarms.get(0).cancel(false) || System.nanoTime() - start >= limit.toNanos()) {
                handedOn = null;
                context.close(true);
            }
            alarms.forEach(alarm -> alarm.cancel(false));
        }
    }

    private static Ending run(UserScript script, String input, Duration limit, Host host) {
        Context context = host.context();
        try {
            Value runtime = host.begin(limit);
            runtime.invokeMember("start", input, context.eval(script.source()));
            while (runtime.invokeMember("step").asBoolean()) {
                // Promises settle each time that the call returns.
            }
            runtime.invokeMember("finish");
            return Ending.of(Ending.Kind.FINISHED);
        } catch (PolyglotException e) {
            Ending ending = script.ending(e, context, host::describe);
            if (ending.kind() == Ending.Kind.THREW) {
                host.abandon();
            }
            return ending;
        }
    }

    /** Only an interrupt knows the line of a loop that calls nothing, and only closing is final. */
    private static void stop(Context context) {
        try {
            context.interrupt(INTERRUPT_WAIT);
        } catch (TimeoutException stillRunning) {
            // Closing ends it.
        } finally {
            context.close(true);
        }
    }

    private Host freshHost() {
        Host host = new Host(context(), channel, modules);
        host.install();
        return host;
    }

    /** Files, processes, threads, the environment and Java's classes are all off by default. */
    private Context context() {
        return Context.newBuilder("js")
                .engine(engine)
                .allowHostAccess(hostAccess)
                .build();
    }

    private Future<?> after(Duration delay, Runnable work) {
        return watchdog.schedule(work, delay.toMillis(), TimeUnit.MILLISECONDS);
    }
}
