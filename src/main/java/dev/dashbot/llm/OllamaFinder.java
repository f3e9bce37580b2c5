package dev.dashbot.llm;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the Ollama model to use, and looks again from time to time. */
final class OllamaFinder {
    private static final Duration MEMORY = Duration.ofSeconds(30);

    /** Small enough for a laptop without a graphics card. */
    private static final String SUGGESTED_MODEL = "llama3.2";

    private record Choice(String name, int windowTokens) {}

    /** The result of one look: a model, a failure, or neither where there is no Ollama. */
    private record Finding(@Nullable Model model, @Nullable ModelException failure, long validUntilNanos) {}

    private final ModelSettings settings;
    private final Connections connections;
    private final Timing timing;
    private @Nullable Finding finding;
    private @Nullable Choice choice;
    private @Nullable Model chosen;

    OllamaFinder(ModelSettings settings, Connections connections, Timing timing) {
        this.settings = settings;
        this.connections = connections;
        this.timing = timing;
    }

    Optional<Model> find() throws ModelException {
        Finding current = findingAt(timing.nanoTime().getAsLong());
        if (current.failure() != null) {
            throw current.failure();
        }
        return Optional.ofNullable(current.model());
    }

    /** Callers that arrive during a look wait for it and share its result. */
    private synchronized Finding findingAt(long askedNanos) {
        if (finding == null || askedNanos - finding.validUntilNanos() >= 0) {
            finding = look();
        }
        return finding;
    }

    private Finding look() {
        long startNanos = timing.nanoTime().getAsLong();
        try {
            Optional<Choice> found = choose(new OllamaCatalog(settings.endpoint(), connections, timing.probe()));
            if (found.isPresent()) {
                return new Finding(modelFor(found.get()), null, nanosAfter(MEMORY));
            }
            // A quick refusal costs nothing to ask for again, so a new Ollama is found by the next chat.
            boolean wasSlow = timing.since(startNanos).compareTo(timing.probe().dividedBy(2)) > 0;
            return new Finding(null, null, nanosAfter(wasSlow ? MEMORY : Duration.ZERO));
        } catch (ModelException failure) {
            return new Finding(null, failure, nanosAfter(Duration.ZERO));
        }
    }

    private Optional<Choice> choose(OllamaCatalog catalog) throws ModelException {
        List<InstalledModel> installed = List.of();
        if (!settings.isProviderNamed() || settings.model().isEmpty()) {
            try {
                installed = catalog.installed();
            } catch (ModelException unanswered) {
                if (settings.isProviderNamed()) {
                    throw unanswered;
                }
                return Optional.empty();
            }
        }
        return Optional.of(
                settings.model().isEmpty()
                        ? pick(installed, catalog)
                        : choice(settings.model(), catalog.describe(settings.model())));
    }

    private Choice pick(List<InstalledModel> installed, OllamaCatalog catalog) throws ModelException {
        List<InstalledModel> candidates = installed.stream()
                .filter(InstalledModel::isCandidate)
                .sorted(InstalledModel.BEST_FIRST)
                .toList();
        for (InstalledModel candidate : candidates) {
            OllamaCatalog.Description description = catalog.describe(candidate.name());
            if (description.canChat()) {
                return choice(candidate.name(), description);
            }
        }
        throw new ModelException(
                "no_model",
                "Ollama is running but has no local chat model. Run `ollama pull %s`, or pull another of your choice."
                        .formatted(SUGGESTED_MODEL));
    }

    private Choice choice(String name, OllamaCatalog.Description description) {
        return new Choice(name, Math.min(settings.contextTokens(), description.maxContextTokens()));
    }

    /** The same choice keeps its model, and with it what the model has learnt of the server. */
    private Model modelFor(Choice found) {
        if (chosen == null || !found.equals(choice)) {
            choice = found;
            chosen = new StreamingModel(settings, found.name(), found.windowTokens(), connections, timing);
        }
        return chosen;
    }

    private long nanosAfter(Duration delay) {
        return timing.nanoTime().getAsLong() + delay.toNanos();
    }
}
