package dev.dashbot.llm;

import dev.dashbot.base.Problem;
import dev.dashbot.llm.Endpoint.Operator;
import java.time.Duration;
import java.util.Map;
import java.util.Set;

/** Which model to call, and how. Immutable. */
public final class ModelSettings {
    /** Every variable that a key is read from. */
    public static final Set<String> KEY_VARIABLES = Set.of(
            "DASHBOT_API_KEY",
            "OPENAI_API_KEY",
            "AZURE_OPENAI_API_KEY",
            "AZURE_OPENAI_KEY",
            "ANTHROPIC_API_KEY",
            "ANTHROPIC_AUTH_TOKEN",
            "GEMINI_API_KEY",
            "GOOGLE_API_KEY");

    private static final int DEFAULT_IDLE_SECONDS = 180;
    private static final int MAX_IDLE_SECONDS = 86_400;

    /** Ollama's own default of 4,096 has no room for a request, its response and a reply. */
    private static final int MIN_OLLAMA_CONTEXT = 8_192;

    private static final int MIN_CONTEXT = 2_048;
    private static final int MAX_CONTEXT = 10_000_000;

    private final Provider provider;
    private final boolean isProviderNamed;
    private final Endpoint endpoint;
    private final String model;
    private final int contextTokens;
    private final Duration idle;

    private ModelSettings(EnvironmentVariables variables) {
        String name = variables.text("DASHBOT_PROVIDER");
        isProviderNamed = !name.isEmpty();
        provider = isProviderNamed ? Provider.named(name) : Provider.OLLAMA;
        EnvironmentVariables relevant = provider == Provider.NONE ? new EnvironmentVariables(Map.of()) : variables;
        endpoint = switch (provider) {
            case OLLAMA, NONE -> Endpoints.ollama(relevant, isProviderNamed);
            case OPENAI -> Endpoints.openAi(relevant);
            case ANTHROPIC -> Endpoints.anthropic(relevant);
            case GEMINI -> Endpoints.gemini(relevant);
        };
        model = modelName(endpoint, relevant);
        int least = provider == Provider.OLLAMA ? MIN_OLLAMA_CONTEXT : MIN_CONTEXT;
        contextTokens = relevant.number("DASHBOT_MODEL_CONTEXT", least, MAX_CONTEXT, defaultContext(endpoint));
        idle = Duration.ofSeconds(
                relevant.number("DASHBOT_MODEL_IDLE_SECONDS", 1, MAX_IDLE_SECONDS, DEFAULT_IDLE_SECONDS));
    }

    /**
     * Reads the {@code DASHBOT_} variables, then the chosen vendor's usual ones. Does no I/O.
     *
     * @throws Problem if a value is malformed. What is only missing, such as a key, is told by {@link Models#current}.
     */
    public static ModelSettings resolve(Map<String, String> environment) {
        return new ModelSettings(new EnvironmentVariables(environment));
    }

    /** The key that calls carry, or empty text. */
    public String apiKey() {
        return endpoint.key();
    }

    /** Where calls go, without the query, which may hold a credential. Empty for the provider {@code none}. */
    public String url() {
        return provider == Provider.NONE ? "" : endpoint.url().toString();
    }

    Provider provider() {
        return provider;
    }

    boolean isProviderNamed() {
        return isProviderNamed;
    }

    Endpoint endpoint() {
        return endpoint;
    }

    /** Empty where none is named and the provider has no default. */
    public String model() {
        return model;
    }

    int contextTokens() {
        return contextTokens;
    }

    Duration idle() {
        return idle;
    }

    @Override
    public String toString() {
        if (provider == Provider.NONE) {
            return provider.id();
        }
        return provider.id() + (model.isEmpty() ? "" : " " + model) + " at " + endpoint;
    }

    private static String modelName(Endpoint endpoint, EnvironmentVariables variables) {
        String named = variables.text("DASHBOT_MODEL");
        return switch (endpoint.provider()) {
            case OLLAMA, NONE -> named;
            case OPENAI ->
                switch (endpoint.operator()) {
                    case VENDOR -> or(named, "gpt-5-mini");
                    case AZURE -> or(named, Azure.deployment(endpoint.url(), variables));
                    case OTHER -> named;
                };
            case ANTHROPIC -> or(variables.text("DASHBOT_MODEL", "ANTHROPIC_MODEL"), "claude-sonnet-4-5");
            case GEMINI -> or(named.replaceFirst("^models/", ""), "gemini-flash-latest");
        };
    }

    /** What a laptop's memory holds; what open models commonly have; what every current hosted model has. */
    private static int defaultContext(Endpoint endpoint) {
        if (endpoint.provider() == Provider.OLLAMA) {
            return 16_384;
        } else if (endpoint.provider() == Provider.OPENAI && endpoint.operator() == Operator.OTHER) {
            return endpoint.url().isLoopback() ? 16_384 : 32_768;
        }
        return 128_000;
    }

    private static String or(String text, String fallback) {
        return text.isEmpty() ? fallback : text;
    }
}
