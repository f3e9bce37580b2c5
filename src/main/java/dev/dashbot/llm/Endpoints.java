package dev.dashbot.llm;

import dev.dashbot.llm.Endpoint.Operator;
import java.util.Optional;

/**
 * Finds each provider's endpoint in the environment.
 *
 * <p>A key from a vendor's own variable goes only to that vendor, to the URL in that vendor's own variable, or to this
 * machine. Any other server needs {@code DASHBOT_API_KEY}.
 */
final class Endpoints {
    static final String URL = "DASHBOT_MODEL_URL";
    static final String KEY = "DASHBOT_API_KEY";

    private Endpoints() {}

    /** An Ollama that was not asked for by name gets no key, since the key may be meant for another provider. */
    static Endpoint ollama(EnvironmentVariables variables, boolean isNamed) {
        String variable = variables.firstSet(URL).orElse("OLLAMA_HOST");
        String address = variables.text(variable);
        BaseUrl url = BaseUrl.parseOllama(variable, address.isEmpty() ? Provider.OLLAMA.defaultUrl() : address);
        return new Endpoint(Provider.OLLAMA, Operator.OTHER, url, Endpoint.BEARER, isNamed ? variables.key(KEY) : "");
    }

    static Endpoint openAi(EnvironmentVariables variables) {
        Optional<String> variable = variables.firstSet(URL, "OPENAI_BASE_URL", Azure.ENDPOINT);
        BaseUrl url = url(Provider.OPENAI, variables, variable);
        if (variable.equals(Optional.of(Azure.ENDPOINT)) || Azure.serves(url)) {
            return Azure.endpoint(url, variables, variable.orElseThrow());
        }
        return endpoint(Provider.OPENAI, url, Endpoint.BEARER, variables, "OPENAI_API_KEY");
    }

    static Endpoint anthropic(EnvironmentVariables variables) {
        BaseUrl url = versionedUrl(Provider.ANTHROPIC, variables, "ANTHROPIC_BASE_URL", "/v1");
        return variables.firstSet(KEY, "ANTHROPIC_API_KEY").isPresent()
                ? endpoint(Provider.ANTHROPIC, url, "x-api-key", variables, "ANTHROPIC_API_KEY")
                : endpoint(Provider.ANTHROPIC, url, Endpoint.BEARER, variables, "ANTHROPIC_AUTH_TOKEN");
    }

    static Endpoint gemini(EnvironmentVariables variables) {
        BaseUrl url = versionedUrl(Provider.GEMINI, variables, "GOOGLE_GEMINI_BASE_URL", "/v1beta");
        return endpoint(Provider.GEMINI, url, "x-goog-api-key", variables, "GEMINI_API_KEY", "GOOGLE_API_KEY");
    }

    private static Endpoint endpoint(
            Provider provider, BaseUrl url, String keyHeader, EnvironmentVariables variables, String... vendorKeys) {
        boolean isVendor = url.isUnder(BaseUrl.parse(URL, provider.defaultUrl()).host());
        boolean mayHaveVendorKey =
                isVendor || url.isLoopback() || variables.firstSet(URL).isEmpty();
        String key = variables.key(KEY);
        if (key.isEmpty() && mayHaveVendorKey) {
            key = variables.key(vendorKeys);
        }
        return new Endpoint(provider, isVendor ? Operator.VENDOR : Operator.OTHER, url, keyHeader, key);
    }

    /** Anthropic's and Google's own variables name the server without the API's version. */
    private static BaseUrl versionedUrl(
            Provider provider, EnvironmentVariables variables, String vendorUrl, String version) {
        BaseUrl url = url(provider, variables, variables.firstSet(URL, vendorUrl));
        boolean isWhole = variables.firstSet(URL).isPresent() || url.path().matches(".*/v\\d\\w*");
        return isWhole ? url : url.withPath(url.path() + version);
    }

    private static BaseUrl url(Provider provider, EnvironmentVariables variables, Optional<String> variable) {
        return BaseUrl.parse(variable.orElse(URL), variable.map(variables::text).orElse(provider.defaultUrl()));
    }
}
