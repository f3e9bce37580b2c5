package dev.dashbot.llm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Asks an Ollama what it has, under a short deadline. */
final class OllamaCatalog {
    /** A model's description includes its licence and the names of its tensors. */
    private static final int MAX_BYTES = 8 * 1024 * 1024;

    /** What is known of a model. {@code maxContextTokens} is {@link Integer#MAX_VALUE} if Ollama does not say. */
    record Description(boolean canChat, int maxContextTokens) {}

    private final Connections connections;
    private final Failures failures;
    private final Duration deadline;

    OllamaCatalog(Endpoint endpoint, Connections connections, Duration deadline) {
        this.connections = connections;
        this.failures = new Failures(endpoint, "");
        this.deadline = deadline;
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
        Call call = connections.open(deadline, deadline, new Cancellation());
        try (call) {
            Transport.Response response = call.send(new Transport.Request(route, Map.of(), body));
            if (response.status() == 404) {
                return MissingNode.getInstance();
            } else if (response.status() != 200) {
                throw new ErrorVerdicts(failures)
                        .judge(ErrorReply.read(response))
                        .failure();
            }
            String text = new String(response.body().readNBytes(MAX_BYTES), UTF_8);
            return Json.parse(text).orElse(MissingNode.getInstance());
        } catch (IOException failure) {
            call.throwIfCancelled();
            throw call.missedDeadline().isPresent()
                    ? NetworkFailures.notRunning(failures.endpoint())
                    : NetworkFailures.explain(failure, failures.endpoint(), call.proxy());
        }
    }
}
