package dev.dashbot.run;

import dev.dashbot.log.Log;
import dev.dashbot.script.VariableEdit;
import dev.dashbot.send.Sender;
import dev.dashbot.send.VariableStore;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores a run's exchanges, log and variables as single sends would, but in batches: each write waits for the disk. */
public final class WorkspaceKeeper implements Keeper {
    private static final int MAX_WAITING_SENDS = 50;
    private static final int MAX_WAITING_BYTES = 4 * 1024 * 1024;

    private record Send(Request request, Sender.Result result) {}

    private final List<Send> sends = new ArrayList<>();
    private final Map<List<String>, VariableEdit> edits = new LinkedHashMap<>();
    private final Store store;
    private final Log log;
    private long bytes;

    public WorkspaceKeeper(Store store, Log log) {
        this.store = store;
        this.log = log;
    }

    @Override
    public Log log() {
        return log;
    }

    @Override
    public void keep(Request request, Sender.Result result) {
        sends.add(new Send(request, result));
        bytes += result.body().length;
        bytes += result.last().map(sent -> sent.body()).map(body -> body.length).orElse(0);
        if (sends.size() >= MAX_WAITING_SENDS || bytes >= MAX_WAITING_BYTES) {
            flush();
        }
    }

    @Override
    public void keep(List<VariableEdit> more) {
        more.forEach(edit -> edits.put(List.of(edit.environmentId(), edit.name()), edit));
    }

    @Override
    public void flush() {
        if (!edits.isEmpty()) {
            VariableStore.of(store).save(List.copyOf(edits.values()));
            edits.clear();
        }
        if (!sends.isEmpty()) {
            store.write(tables -> {
                for (Send send : sends) {
                    Sender.Result result = send.result();
                    // A request may have been deleted meanwhile.
                    if (tables.requests().find(send.request().id()).isPresent()) {
                        tables.exchanges().add(send.request(), result.exchange(), result.body(), result.echoes());
                    }
                }
                return tables.changeId();
            });
            sends.clear();
            bytes = 0;
        }
    }
}
