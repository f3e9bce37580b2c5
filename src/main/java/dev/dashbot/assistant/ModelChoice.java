package dev.dashbot.assistant;

import dev.dashbot.assistant.ask.ModelLog;
import dev.dashbot.base.Network;
import dev.dashbot.base.Proxies;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.ModelSettings;
import dev.dashbot.llm.Models;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.SavedModel;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The model to call: the one that flags and variables name, else the one saved in the workspace. Safe for many threads
 * at once.
 */
public final class ModelChoice implements AutoCloseable {
    private record Opened(Models models, List<String> keys) {}

    private static final int MAX_OPENED = 32;

    private final Store store;
    private final ModelSources sources;
    private final Proxies proxies;
    private final ModelUrlGuard guard;

    /** The latest choices, least recently used first, since a chat may still be using an earlier one. */
    private final Map<SavedModel, Opened> opened = new LinkedHashMap<>(MAX_OPENED, 0.75f, true);

    public ModelChoice(Store store, Map<String, String> environment, Network network) {
        this.store = store;
        this.sources = new ModelSources(environment);
        this.proxies = network.proxies();
        this.guard = new ModelUrlGuard(sources, network);
    }

    /** Empty where there is no model. Asking an Ollama can block for a few seconds. */
    public Optional<Model> current() throws ModelException {
        SavedModel choice = saved();
        guard.check(choice);
        return open(choice).models().current();
    }

    /** The same, with a failure to find one logged. */
    Optional<Model> current(ModelLog log) throws ModelException {
        try {
            return current();
        } catch (ModelException failure) {
            log.foundNoModel(failure);
            throw failure;
        }
    }

    /** The keys that must be masked: the one in use, and the saved one. */
    public List<String> keys() {
        return open(saved()).keys();
    }

    public ModelSetup setup() {
        return new ModelSetup(sources, proxies, guard);
    }

    @Override
    public synchronized void close() {
        opened.values().forEach(choice -> choice.models().close());
    }

    private SavedModel saved() {
        return store.read(tables -> tables.settings().model());
    }

    private synchronized Opened open(SavedModel choice) {
        if (opened.size() >= MAX_OPENED && !opened.containsKey(choice)) {
            Iterator<Opened> oldest = opened.values().iterator();
            oldest.next().models().close();
            oldest.remove();
        }
        return opened.computeIfAbsent(choice, saved -> {
            ModelSettings settings = sources.settings(saved);
            return new Opened(new Models(settings, proxies), List.of(settings.apiKey(), saved.apiKey()));
        });
    }
}
