package dev.dashbot.sample;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Installation;
import dev.dashbot.log.Log;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Adds the sample to the workspace, and serves its API for as long as it is there. The sample's spec records the address
 * that Dashbot last gave its variable, which tells a user's own value apart.
 */
public final class Sample implements AutoCloseable {
    private static final Pattern OWN_URL = Pattern.compile("http://127\\.0\\.0\\.1:([1-5]?\\d{4}|6[0-4]\\d{3})");

    /** How soon an undo stops it, and a second process takes over from one that ended. */
    private static final long CHECK_EVERY_MS = 1000;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("sample-watch"));
    private final Store store;
    private final Log log;
    private final Turn turn;
    private @Nullable Listener listener;
    private boolean isFailing;

    /** Whether the workspace has had this listener's address. */
    private boolean wasRecorded;

    public Sample(Store store, Path lockFile, Log log) {
        this.store = store;
        this.log = log;
        turn = new Turn(lockFile);
    }

    /** One undoable change. Adding it again brings back deleted requests, and keeps edits. */
    public synchronized ImportResult add() {
        Optional<Variable> recorded = store.read(Sample::recordedAddress);
        try {
            listen(recorded.map(Sample::portOf).orElse(0));
        } catch (IOException failure) {
            throw new Problem(Problem.Kind.UNAVAILABLE, "cannot_listen", cannotListen(failure));
        }
        Imported contents = Contents.at(
                listener != null
                        ? listener.url()
                        : recorded.map(Variable::value).orElse(Listener.urlOf(Contents.USUAL_PORT)));
        return store.writeUndoably(tables -> {
            contents.attachments().forEach(tables.attachments()::add);
            return new Installation(tables, contents, key -> true).save();
        });
    }

    /** From now until it is closed, serves the sample whenever the workspace has it and no other process does. */
    @SuppressWarnings("FutureReturnValueIgnored") // Ends with the timer.
    public void serve() {
        check();
        timer.scheduleWithFixedDelay(this::check, CHECK_EVERY_MS, CHECK_EVERY_MS, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void close() {
        timer.shutdown();
        try {
            stop();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    synchronized void check() {
        if (timer.isShutdown()) {
            return;
        }
        try {
            followWorkspace();
            isFailing = false;
        } catch (IOException | RuntimeException | VirtualMachineError failure) {
            if (!isFailing) {
                log.add(LogEntry.system("", cannotListen(failure)));
            }
            isFailing = true;
        }
    }

    private void followWorkspace() throws IOException {
        Variable recorded = store.read(Sample::recordedAddress).orElse(null);
        if (recorded == null) {
            stop();
            return;
        }
        listen(portOf(recorded));
        if (listener == null) {
            return;
        }
        boolean isElsewhere = !listener.url().equals(recorded.value());
        if (isElsewhere && wasRecorded && store.isShared()) {
            followOtherServer(listener, recorded);
        } else if (isElsewhere) {
            Variable moved = recorded.withValue(listener.url());
            store.write(tables -> move(tables, recorded, moved));
        }
        wasRecorded = true;
    }

    /** Moving the address back would never end. Where its port is taken, the other server is on this machine. */
    private void followOtherServer(Listener current, Variable recorded) throws IOException {
        Listener next = new Listener(portOf(recorded));
        if (next.url().equals(recorded.value())) {
            current.close();
            listener = next;
        } else {
            next.close();
        }
    }

    private void listen(int preferredPort) throws IOException {
        if (listener == null && turn.take()) {
            try {
                listener = new Listener(preferredPort);
            } catch (IOException failure) {
                turn.release();
                throw failure;
            }
        }
    }

    private void stop() throws IOException {
        if (listener != null) {
            listener.close();
            listener = null;
        }
        wasRecorded = false;
        turn.release();
    }

    private static Spec move(Tables tables, Variable recorded, Variable moved) {
        Environment global = tables.environments().get(Environment.GLOBAL);
        if (global.variables().contains(recorded)) {
            List<Variable> variables = new ArrayList<>(global.variables());
            variables.set(variables.indexOf(recorded), moved);
            tables.environments().update(global.withVariables(variables));
        }
        Spec spec = tables.specs().get(Contents.SPEC_ID);
        Map<String, Variable> made = new HashMap<>(spec.variables());
        made.put(Contents.URL_VARIABLE, moved);
        return tables.specs().update(spec.withImported(made, spec.baselines()));
    }

    private static Optional<Variable> recordedAddress(Tables tables) {
        return tables.specs()
                .find(Contents.SPEC_ID)
                .map(spec -> spec.variables().get(Contents.URL_VARIABLE));
    }

    private static int portOf(Variable address) {
        Matcher url = OWN_URL.matcher(address.value());
        return url.matches() ? Integer.parseInt(url.group(1)) : 0;
    }

    private static String cannotListen(Throwable failure) {
        return "The sample API could not be started (%s). Check that Dashbot may listen on 127.0.0.1 and write to its data folder."
                .formatted(failure.getMessage());
    }
}
