package dev.dashbot.assistant;

import dev.dashbot.base.Problem;
import dev.dashbot.llm.ModelSettings;
import dev.dashbot.workspace.SavedModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Joins a choice of model with the flags and variables, which win. A key goes only to the URL that it was given for,
 * whichever side it came from.
 */
final class ModelSources {
    static final String PROVIDER = "DASHBOT_PROVIDER";
    static final String MODEL = "DASHBOT_MODEL";
    static final String URL = "DASHBOT_MODEL_URL";
    static final String KEY = "DASHBOT_API_KEY";

    private final Map<String, String> environment;

    ModelSources(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Throws a {@link Problem} unless the choice could be used on its own. */
    static ModelSettings alone(SavedModel choice) {
        return ModelSettings.resolve(
                choice.provider().isEmpty()
                        ? Map.of()
                        : Map.of(
                                PROVIDER,
                                choice.provider(),
                                MODEL,
                                choice.name(),
                                URL,
                                choice.url(),
                                KEY,
                                choice.apiKey()));
    }

    ModelSettings settings(SavedModel choice) {
        if (choice.provider().isEmpty() || overrides(choice)) {
            return ModelSettings.resolve(environment);
        }
        Map<String, String> merged = new HashMap<>(environment);
        merged.put(PROVIDER, choice.provider());
        Optional<String> environmentsUrl = urlOf(merged);
        merged.put(MODEL, isSet(MODEL) ? value(MODEL) : choice.name());
        merged.put(URL, isSet(URL) ? value(URL) : choice.url());
        Optional<String> url = urlOf(merged);
        if (!choice.url().isBlank() && !url.equals(environmentsUrl)) {
            merged.keySet().removeAll(ModelSettings.KEY_VARIABLES);
        }
        if (!hasOwnKey()) {
            merged.remove(KEY);
        }
        boolean isChosenUrl =
                !choice.url().isBlank() || url.equals(Optional.of(alone(choice).url()));
        if (isChosenUrl && merged.getOrDefault(KEY, "").isBlank()) {
            merged.put(KEY, choice.apiKey());
        }
        return ModelSettings.resolve(merged);
    }

    /** Whether they name another provider or URL, so that nothing of the choice is used. */
    boolean overrides(SavedModel choice) {
        if (isSet(PROVIDER) && !value(PROVIDER).equalsIgnoreCase(choice.provider())) {
            return true;
        }
        return isSet(URL)
                && !choice.provider().equals("none")
                && !urlOf(Map.of(PROVIDER, choice.provider(), URL, value(URL)))
                        .equals(Optional.of(alone(choice).url()));
    }

    /** Whether {@code DASHBOT_API_KEY} is set, along with something that says whom it is for. */
    boolean hasOwnKey() {
        return isSet(KEY) && (isSet(PROVIDER) || isSet(URL));
    }

    boolean isSet(String variable) {
        return !value(variable).isEmpty();
    }

    String value(String variable) {
        return environment.getOrDefault(variable, "").strip();
    }

    /** Empty where a variable doesn't suit the provider, as an Ollama's bare host name suits no other. */
    private static Optional<String> urlOf(Map<String, String> variables) {
        try {
            return Optional.of(ModelSettings.resolve(variables).url());
        } catch (Problem unsuitable) {
            return Optional.empty();
        }
    }
}
