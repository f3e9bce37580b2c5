package dev.dashbot.assistant;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Proxies;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.ModelSettings;
import dev.dashbot.llm.OfferedModel;
import dev.dashbot.llm.Probe;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.SavedModel;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Helps to choose a model: what is left to choose, what a provider offers, and whether a choice works. Saves nothing. */
public final class ModelSetup {
    /** What flags and variables have set, each empty if they haven't. The URL lacks its query. */
    public record Fixed(String provider, String name, String url, boolean hasKey) {}

    /** What a provider uses where a choice leaves the field empty. {@code hasKey} holds for that URL alone. */
    public record Defaults(String provider, String name, String url, boolean hasKey) {}

    public record Overview(Fixed fixed, List<Defaults> providers) {}

    public record Listing(List<OfferedModel> items, Message.@Nullable ModelError error) {}

    public record Verdict(String name, String url, long timeMs, Message.@Nullable ModelError error) {}

    private final ModelSources sources;
    private final Proxies proxies;
    private final ModelUrlGuard guard;

    ModelSetup(ModelSources sources, Proxies proxies, ModelUrlGuard guard) {
        this.sources = sources;
        this.proxies = proxies;
        this.guard = guard;
    }

    /** Calls no provider. */
    public Overview overview() {
        Fixed fixed = new Fixed(
                sources.value(ModelSources.PROVIDER).toLowerCase(Locale.ROOT),
                sources.value(ModelSources.MODEL),
                sources.isSet(ModelSources.URL)
                        ? sources.settings(SavedModel.NONE).url()
                        : "",
                sources.hasOwnKey());
        List<Defaults> providers = Stream.of("ollama", "openai", "anthropic", "gemini")
                .flatMap(provider -> defaults(new SavedModel(provider, "", fixed.url(), "")))
                .toList();
        return new Overview(fixed, providers);
    }

    /**
     * The choice as it is to be used and saved. A key that is not given again is kept, but only for the server that it
     * was given for. A new key for a URL that only a vendor's variable names is tied to that URL.
     */
    public SavedModel complete(SavedModel choice, boolean isKeyGiven, SavedModel saved) {
        String ownUrl = ModelSources.alone(choice).url();
        if (!isKeyGiven) {
            boolean isSameServer =
                    choice.provider().equals(saved.provider()) && choice.url().equals(saved.url());
            return isSameServer
                    ? new SavedModel(choice.provider(), choice.name(), choice.url(), saved.apiKey())
                    : choice;
        } else if (choice.apiKey().isEmpty() || !choice.url().isBlank() || sources.overrides(choice)) {
            return choice;
        }
        String url = sources.settings(choice).url();
        return url.equals(ownUrl) ? choice : new SavedModel(choice.provider(), choice.name(), url, choice.apiKey());
    }

    public Listing list(SavedModel choice) {
        Probe probe = probe(choice);
        try {
            guard.check(choice);
            return new Listing(probe.models(), null);
        } catch (ModelException failure) {
            return new Listing(List.of(), errorOf(failure));
        }
    }

    public Verdict test(SavedModel choice) {
        Probe probe = probe(choice);
        long startNanos = System.nanoTime();
        String name = probe.settings().model();
        Message.ModelError error = null;
        try {
            guard.check(choice);
            name = probe.greet();
        } catch (ModelException failure) {
            error = errorOf(failure);
        }
        long timeMs = Duration.ofNanos(System.nanoTime() - startNanos).toMillis();
        return new Verdict(name, probe.settings().url(), timeMs, error);
    }

    private Probe probe(SavedModel choice) {
        if (!choice.provider().isEmpty() && sources.overrides(choice)) {
            throw Problem.conflict(
                    "model_fixed",
                    "Dashbot was started with another provider or URL, so this choice would not be used. "
                            + "Start it without DASHBOT_PROVIDER and DASHBOT_MODEL_URL, or their flags.");
        }
        return new Probe(sources.settings(choice), proxies);
    }

    private Stream<Defaults> defaults(SavedModel blank) {
        try {
            if (sources.overrides(blank)) {
                return Stream.empty();
            }
            ModelSettings settings = sources.settings(blank);
            return Stream.of(new Defaults(
                    blank.provider(),
                    settings.model(),
                    settings.url(),
                    !settings.apiKey().isEmpty()));
        } catch (Problem malformedVariable) {
            // Choosing this provider tells which variable it is.
            return Stream.empty();
        }
    }

    private static Message.ModelError errorOf(ModelException failure) {
        return new Message.ModelError(failure.code(), failure.detail());
    }
}
