package dev.dashbot.llm;

import dev.dashbot.base.Proxies;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives the model that the settings ask for. Safe for many threads. Connects to nothing until it is asked. */
public final class Models implements AutoCloseable {
    private final ModelSettings settings;
    private final Timing timing;
    private final Connections connections;
    private final OllamaFinder ollama;
    private @Nullable Model hosted;

    public Models(ModelSettings settings, Proxies proxies) {
        this(settings, proxies, Timing.of(settings.idle()));
    }

    Models(ModelSettings settings, Proxies proxies, Timing timing) {
        this.settings = settings;
        this.timing = timing;
        this.connections = new Connections(settings.endpoint(), proxies);
        this.ollama = new OllamaFinder(settings, connections, timing);
    }

    /**
     * The model to call now. Ask again for each chat: an Ollama may have started or gained a model since. Asking an
     * Ollama can block for a few seconds.
     *
     * @return nothing for the provider {@code none}, or if no provider is named and no Ollama answers
     * @throws ModelException if the provider lacks a key or a model
     */
    public Optional<Model> current() throws ModelException {
        return switch (settings.provider()) {
            case NONE -> Optional.empty();
            case OLLAMA -> ollama.find();
            case OPENAI, ANTHROPIC, GEMINI -> Optional.of(hosted());
        };
    }

    /** Cancels the calls in progress. */
    @Override
    public void close() {
        connections.close();
    }

    private synchronized Model hosted() throws ModelException {
        if (hosted == null) {
            Endpoint endpoint = settings.endpoint();
            Failures failures = new Failures(endpoint, settings.model());
            if (endpoint.lacksKey()) {
                throw failures.noKey();
            } else if (settings.model().isEmpty()) {
                throw failures.noModelNamed();
            }
            hosted = new StreamingModel(settings, settings.model(), settings.contextTokens(), connections, timing);
        }
        return hosted;
    }
}
