package dev.dashbot.llm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import java.io.IOException;
import java.time.Duration;

/** Asks a provider for one JSON document, under a deadline. */
record Lookup(Endpoint endpoint, Connections connections, Duration deadline) {
    /** Ollama's description of a model includes its licence and the names of its tensors. */
    private static final int MAX_BYTES = 8 * 1024 * 1024;

    /** A missing node for a 404, or for an answer that is not JSON. */
    JsonNode fetch(Transport.Request request) throws ModelException {
        Call call = connections.open(deadline, deadline, new Cancellation());
        try (call) {
            Transport.Response response = call.send(request);
            if (response.status() == 404) {
                return MissingNode.getInstance();
            } else if (response.status() != 200) {
                throw new ErrorVerdicts(new Failures(endpoint, ""))
                        .judge(ErrorReply.read(response))
                        .failure();
            }
            String text = new String(response.body().readNBytes(MAX_BYTES), UTF_8);
            return Json.parse(text).orElse(MissingNode.getInstance());
        } catch (IOException failure) {
            call.throwIfCancelled();
            throw call.missedDeadline().isPresent() ? late() : NetworkFailures.explain(failure, endpoint, call.proxy());
        }
    }

    private ModelException late() {
        if (endpoint.provider() == Provider.OLLAMA) {
            return NetworkFailures.notRunning(endpoint);
        }
        String message = "%s did not answer within %s. Check the network and DASHBOT_MODEL_URL.";
        return new ModelException("timeout", message.formatted(endpoint, Failures.inWords(deadline)));
    }
}
