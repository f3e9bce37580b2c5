package dev.dashbot.script.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** The one function that leads out of a context. It takes a name and a text, and passes on what it can't answer. */
final class Host implements ProxyExecutable {
    /** The calls that wait for no answer. */
    private static final Set<String> NOTICES = Set.of("log", "test", "setVariable", "edited", "abandoned");

    private final Context context;
    private final Channel channel;
    private final Modules modules;
    private long endNanos;
    private @Nullable Value runtime;
    private @Nullable Traces traces;
    private @Nullable StackOverflowError overflow;

    Host(Context context, Channel channel, Modules modules) {
        this.context = context;
        this.channel = channel;
        this.modules = modules;
    }

    Context context() {
        return context;
    }

    /** Installs the globals, which are the same for any script. */
    void install() {
        Value module = context.eval("js", "({ exports: {} })");
        context.eval(modules.find("runtime").orElseThrow()).execute(module, this);
        runtime = module.getMember("exports").getMember("default").execute();
    }

    /** Starts the script's time, and gives what sandbox/src/modules/runtime.ts returns. */
    Value begin(Duration limit) {
        endNanos = System.nanoTime() + limit.toNanos();
        return requireNonNull(runtime);
    }

    /** Whether the script that has just finished can have left nothing in the context. */
    boolean isAsNewAfter(String script) {
        Value started = requireNonNull(runtime);
        try {
            if (traces == null) {
                traces = new Traces(
                        Set.of(started.invokeMember("globalNames").asString().split(" ", -1)));
            }
            return overflow == null
                    && !traces.mayLeaveAny(script)
                    && started.invokeMember("isUnchanged").asBoolean();
        } catch (PolyglotException | IllegalStateException | IllegalArgumentException tampered) {
            return false;
        }
    }

    /** A thrown value as text. Its own code may throw again, or never end. */
    String describe(Value thrown) {
        try {
            return requireNonNull(runtime).invokeMember("describe", thrown).asString();
        } catch (PolyglotException | IllegalStateException | ClassCastException e) {
            return "It threw a value that can't be shown.";
        }
    }

    /** Tells the server of a failed script's edits to the request, which may hold credentials that it printed. */
    void abandon() {
        try {
            if (runtime != null) {
                runtime.invokeMember("abandon");
            }
        } catch (PolyglotException | IllegalStateException e) {
            // The script's own fault is the one to report.
        }
    }

    /** Whether the stack ran out in the middle of a call to the server, whose answer may still be unread. */
    boolean hasOverflowed() {
        return overflow != null;
    }

    @Override
    public @Nullable Object execute(Value... arguments) {
        try {
            String name = arguments[0].asString();
            String argument = arguments[1].asString();
            return switch (name) {
                case "module" -> modules.find(argument).map(context::eval).orElse(null);
                case "buffer" -> ByteBuffer.wrap(argument.getBytes(ISO_8859_1));
                case "sleep" -> sleep(Double.parseDouble(argument));
                default -> Primitives.has(name) ? Primitives.call(name, argument) : askServer(name, argument);
            };
        } catch (IllegalArgumentException refusal) {
            return requireNonNull(runtime).invokeMember("refuse", String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError e) {
            // A script could catch this one, and go on with half an answer in the channel.
            Runtime.getRuntime().halt(Worker.EXIT_OUT_OF_MEMORY);
            throw e;
        } catch (IOException serverEnded) {
            Runtime.getRuntime().halt(0);
            throw new UncheckedIOException(serverEnded);
        }
    }

    private String askServer(String name, String argument) throws IOException {
        if (overflow != null) {
            throw overflow;
        }
        try {
            return exchange(name, argument);
        } catch (StackOverflowError e) {
            overflow = e;
            throw e;
        }
    }

    private String exchange(String name, String argument) throws IOException {
        if (name.equals("test")) {
            // Waking the server for each costs more than the test. Output can't wait, since the worker may be killed.
            channel.queue(name, argument);
        } else {
            channel.write(name, argument);
        }
        if (NOTICES.contains(name)) {
            return "";
        }
        Channel.Frame answer = channel.read();
        if (answer.name().equals("refused")) {
            throw new IllegalArgumentException(answer.text(0));
        }
        return answer.text(0);
    }

    private String sleep(double milliseconds) {
        if (milliseconds * 1_000_000 > endNanos - System.nanoTime()) {
            throw new IllegalArgumentException(
                    "A timer is due after the %d s that a script has. Shorten it, or clear it."
                            .formatted(Worker.TIME_LIMIT.toSeconds()));
        }
        try {
            Thread.sleep((long) milliseconds);
        } catch (InterruptedException cancelled) {
            // The context is being closed, which the script meets next.
        }
        return "";
    }
}
