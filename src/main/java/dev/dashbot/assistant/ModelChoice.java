package dev.dashbot.assistant;

import dev.dashbot.base.Proxies;
import dev.dashbot.llm.Model;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.ModelSettings;
import dev.dashbot.llm.Models;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.SavedModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The model to call: the one that flags and variables name, else the one saved in the workspace. Safe for many threads
 * at once.
 */
public final class ModelChoice implements AutoCloseable {
    private record Opened(Models models, List<String> keys) {}

    private final Store store;
    private final Map<String, String> environment;
    private final Proxies proxies;

    /** Each choice that was ever in force, since a chat may still be using an earlier one. */
    private final Map<SavedModel, Opened> opened = new ConcurrentHashMap<>();

    public ModelChoice(Store store, Map<String, String> environment, Proxies proxies) {
        this.store = store;
        this.environment = environment;
        this.proxies = proxies;
    }

    /** Empty where there is no model. Asking an Ollama can block for a few seconds. */
    public Optional<Model> current() throws ModelException {
        return inForce().models().current();
    }

    /** The keys that must be masked: the one in use, and the saved one. */
    public List<String> keys() {
        return inForce().keys();
    }

    /** Throws a {@link dev.dashbot.base.Problem} unless the choice could be used on its own. */
    public static void check(SavedModel model) {
        ModelSettings.resolve(variables(model));
    }

    @Override
    public void close() {
        opened.values().forEach(choice -> choice.models().close());
    }

    private Opened inForce() {
        return opened.computeIfAbsent(store.read(tables -> tables.settings().model()), saved -> {
            ModelSettings settings = settings(saved);
            return new Opened(new Models(settings, proxies), List.of(settings.apiKey(), saved.apiKey()));
        });
    }

    /** What was saved for one provider or server, its key above all, is not used for another. */
    private ModelSettings settings(SavedModel saved) {
        Map<String, String> fromSaved = variables(saved);
        boolean isOverridden = Stream.of("DASHBOT_PROVIDER", "DASHBOT_MODEL_URL")
                .anyMatch(name -> !environment.getOrDefault(name, "").isBlank()
                        && !Objects.equals(environment.get(name), fromSaved.get(name)));
        Map<String, String> merged = new HashMap<>(isOverridden ? Map.of() : fromSaved);
        environment.forEach((name, value) -> merged.merge(name, value, (old, given) -> given.isBlank() ? old : given));
        return ModelSettings.resolve(merged);
    }

    private static Map<String, String> variables(SavedModel model) {
        return model.provider().isEmpty()
                ? Map.of()
                : Map.of(
                        "DASHBOT_PROVIDER",
                        model.provider(),
                        "DASHBOT_MODEL",
                        model.name(),
                        "DASHBOT_MODEL_URL",
                        model.url(),
                        "DASHBOT_API_KEY",
                        model.apiKey());
    }
}
