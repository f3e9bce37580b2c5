package dev.dashbot.llm;

import dev.dashbot.base.Percent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Azure OpenAI's URL forms: a resource, its {@code /openai/v1} API, or one deployment with an {@code api-version}. */
final class Azure {
    static final String ENDPOINT = "AZURE_OPENAI_ENDPOINT";

    /** The first stable version with structured output. */
    private static final String DEFAULT_VERSION = "2024-10-21";

    private static final Pattern DEPLOYMENT = Pattern.compile("/openai/deployments/([^/]+)$");
    private static final Pattern VERSION = Pattern.compile("(^|&)api-version=");

    private Azure() {}

    static boolean serves(BaseUrl url) {
        return isAzureHost(url) || DEPLOYMENT.matcher(url.path()).find() || hasVersion(url);
    }

    /** The deployment that the URL or the environment names, else empty text. */
    static String deployment(BaseUrl url, EnvironmentVariables variables) {
        Matcher inUrl = DEPLOYMENT.matcher(url.path());
        return inUrl.find()
                ? Percent.decode(inUrl.group(1))
                : variables.text("DASHBOT_MODEL", "AZURE_OPENAI_DEPLOYMENT", "AZURE_OPENAI_DEPLOYMENT_NAME");
    }

    static Endpoint endpoint(BaseUrl given, EnvironmentVariables variables, String urlVariable) {
        BaseUrl url = complete(given, variables);
        String key = variables.key(Endpoints.KEY);
        if (key.isEmpty() && (isAzureHost(url) || url.isLoopback() || urlVariable.equals(ENDPOINT))) {
            key = variables.key("AZURE_OPENAI_API_KEY", "AZURE_OPENAI_KEY");
        }
        if (key.isEmpty() && urlVariable.equals("OPENAI_BASE_URL")) {
            key = variables.key("OPENAI_API_KEY");
        }
        return new Endpoint(Provider.OPENAI, Endpoint.Operator.AZURE, url, "api-key", key);
    }

    private static BaseUrl complete(BaseUrl given, EnvironmentVariables variables) {
        String version = variables.text("AZURE_OPENAI_API_VERSION", "OPENAI_API_VERSION");
        BaseUrl url = given;
        if (url.path().isEmpty() || url.path().equals("/openai")) {
            String deployment = deployment(url, variables);
            boolean isDated = !deployment.isEmpty() && (hasVersion(url) || version.matches("\\d{4}-.*"));
            url = url.withPath(isDated ? "/openai/deployments/" + Percent.encode(deployment) : "/openai/v1");
        }
        if (DEPLOYMENT.matcher(url.path()).find() && !hasVersion(url)) {
            url = url.withParameter("api-version=" + Percent.encode(version.isEmpty() ? DEFAULT_VERSION : version));
        }
        return url;
    }

    /** Only the AI services' domains: others under azure.com name machines that anyone can rent. */
    private static boolean isAzureHost(BaseUrl url) {
        return url.isUnder(
                "openai.azure.com",
                "cognitiveservices.azure.com",
                "services.ai.azure.com",
                "api.cognitive.microsoft.com",
                "openai.azure.us",
                "openai.azure.cn");
    }

    private static boolean hasVersion(BaseUrl url) {
        return VERSION.matcher(url.query()).find();
    }
}
