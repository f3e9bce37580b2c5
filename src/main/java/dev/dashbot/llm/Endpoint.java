package dev.dashbot.llm;

import dev.dashbot.base.Percent;
import dev.dashbot.base.Texts;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A provider's server, and how the key is shown to it.
 *
 * @param key empty if there is none
 */
record Endpoint(Provider provider, Operator operator, BaseUrl url, String keyHeader, String key) {
    static final String BEARER = "Authorization";

    /** Room for a provider's whole explanation, but not for a page of it. */
    private static final int QUOTE_LENGTH = 400;

    /** Who runs the server. */
    enum Operator {
        VENDOR,
        AZURE,
        OTHER
    }

    Map<String, String> credentials() {
        return key.isEmpty() ? Map.of() : Map.of(keyHeader, keyHeader.equals(BEARER) ? "Bearer " + key : key);
    }

    /** Only a vendor or Azure is known to need one. */
    boolean lacksKey() {
        return key.isEmpty() && operator != Operator.OTHER;
    }

    /** The server's name, to open a sentence with. */
    String title() {
        return switch (operator) {
            case VENDOR -> provider.title();
            case AZURE -> "Azure OpenAI";
            case OTHER -> provider == Provider.OLLAMA ? provider.title() : "The model server";
        };
    }

    String keyVariables() {
        return switch (operator) {
            case VENDOR -> provider.keyVariables();
            case AZURE -> "DASHBOT_API_KEY or AZURE_OPENAI_API_KEY";
            case OTHER -> "DASHBOT_API_KEY";
        };
    }

    /** Makes the server's words fit to show: one short line, without the key or the URL's query values. */
    String quote(String words) {
        String masked = words;
        for (String secret : secrets().toList()) {
            masked = masked.replace(secret, "***");
        }
        return Texts.shorten(masked.replaceAll("[\\s\\p{Cc}]+", " ").strip(), QUOTE_LENGTH);
    }

    @Override
    public String toString() {
        return url.toString();
    }

    private Stream<String> secrets() {
        Stream<String> queryValues = Arrays.stream(url.query().split("&"))
                .filter(parameter -> !parameter.startsWith("api-version="))
                .map(parameter -> Percent.decode(parameter.substring(parameter.indexOf('=') + 1)));
        return Stream.concat(Stream.of(key), queryValues)
                .filter(secret -> !secret.isEmpty())
                .flatMap(secret -> Stream.of(secret, Percent.encode(secret), secret.replace("/", "\\/")));
    }
}
