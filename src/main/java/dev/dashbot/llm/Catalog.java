package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Texts;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks any provider for its chat models. */
record Catalog(Endpoint endpoint, Connections connections) {
    private static final Duration DEADLINE = Duration.ofSeconds(15);

    /** The largest page that Anthropic and Gemini give, and more than a person looks through. */
    private static final int MAX_MODELS = 1000;

    /** OpenAI's list doesn't say what a model is for. */
    private static final Pattern NOT_FOR_CHAT = Pattern.compile(
            "(?i)embed|rerank|whisper|\\btts\\b|transcribe|dall-e|gpt-image|moderation|realtime|\\bsora\\b");

    /** By name. */
    List<OfferedModel> list() throws ModelException {
        Stream<OfferedModel> models = switch (endpoint.provider()) {
            case OLLAMA -> ollama();
            case OPENAI -> openAi();
            case ANTHROPIC -> anthropic();
            case GEMINI -> gemini();
            case NONE -> Stream.empty();
        };
        return models.filter(model -> !model.name().isBlank())
                .limit(MAX_MODELS)
                .map(model -> new OfferedModel(endpoint.quote(model.name()), endpoint.quote(model.detail())))
                .distinct()
                .sorted(Comparator.comparing(OfferedModel::name))
                .toList();
    }

    private Stream<OfferedModel> ollama() throws ModelException {
        return new OllamaCatalog(endpoint, connections, DEADLINE)
                .installed().stream()
                        .filter(InstalledModel::isForChat)
                        .map(model -> new OfferedModel(model.name(), describe(model)));
    }

    private static String describe(InstalledModel model) {
        if (model.isRemote()) {
            return "Runs in the cloud";
        }
        return model.bytes() > 0 ? Texts.size(model.bytes()) : "";
    }

    private Stream<OfferedModel> openAi() throws ModelException {
        if (endpoint.operator() == Endpoint.Operator.AZURE) {
            throw new ModelException(
                    "no_list", "Azure OpenAI doesn't list deployments. Type the name of your deployment as the model.");
        }
        return entries("/models", Map.of(), "data")
                .map(entry -> new OfferedModel(entry.path("id").asText(""), ""))
                .filter(model -> !NOT_FOR_CHAT.matcher(model.name()).find());
    }

    private Stream<OfferedModel> anthropic() throws ModelException {
        return entries("/models?limit=" + MAX_MODELS, Map.of("anthropic-version", "2023-06-01"), "data")
                .map(entry -> new OfferedModel(
                        entry.path("id").asText(""), entry.path("display_name").asText("")));
    }

    private Stream<OfferedModel> gemini() throws ModelException {
        return entries("/models?pageSize=" + MAX_MODELS, Map.of(), "models")
                .filter(entry -> entry.path("supportedGenerationMethods")
                        .valueStream()
                        .anyMatch(method -> method.asText().equals("generateContent")))
                .map(entry -> new OfferedModel(
                        entry.path("name").asText("").replaceFirst("^models/", ""),
                        entry.path("displayName").asText("")));
    }

    private Stream<JsonNode> entries(String route, Map<String, String> headers, String field) throws ModelException {
        JsonNode entries = new Lookup(endpoint, connections, DEADLINE)
                .fetch(new Transport.Request(route, headers, ""))
                .path(field);
        if (!entries.isArray()) {
            throw new Failures(endpoint, "").wrongUrl("has no list of models", "");
        }
        return entries.valueStream();
    }
}
