package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Asks an Ollama what it has, under a short deadline. */
final class OllamaCatalog {
    /** What is known of a model. {@code maxContextTokens} is {@link Integer#MAX_VALUE} if Ollama does not say. */
    record Description(boolean canChat, int maxContextTokens) {}

    private final Lookup lookup;
    private final Failures failures;

    OllamaCatalog(Endpoint endpoint, Connections connections, Duration deadline) {
        this.lookup = new Lookup(endpoint, connections, deadline);
        this.failures = new Failures(endpoint, "");
    }

    List<InstalledModel> installed() throws ModelException {
        JsonNode models = fetch("/api/tags", "").path("models");
        if (!models.isArray() && !models.isNull()) {
            throw failures.wrongUrl("does not answer as Ollama does", "");
        }
        return models.valueStream().map(InstalledModel::of).toList();
    }

    /** Assumes the best if Ollama does not answer: the chat call then tells what is wrong. */
    Description describe(String model) {
        try {
            JsonNode shown = fetch("/api/show", Json.write(Map.of("model", model)));
            JsonNode facts = shown.path("model_info");
            String architecture = facts.path("general.architecture").asText();
            int context = facts.path(architecture + ".context_length").asInt();
            return new Description(
                    InstalledModel.allowChat(InstalledModel.capabilities(shown)),
                    context > 0 ? context : Integer.MAX_VALUE);
        } catch (ModelException unanswered) {
            return new Description(true, Integer.MAX_VALUE);
        }
    }

    private JsonNode fetch(String route, String body) throws ModelException {
        return lookup.fetch(new Transport.Request(route, Map.of(), body));
    }
}
