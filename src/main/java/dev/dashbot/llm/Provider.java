package dev.dashbot.llm;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import java.util.Arrays;
import java.util.Locale;

/** A protocol that models are called by. */
enum Provider {
    OLLAMA("Ollama", "DASHBOT_API_KEY", "http://127.0.0.1:11434"),
    OPENAI("OpenAI", "DASHBOT_API_KEY or OPENAI_API_KEY", "https://api.openai.com/v1"),
    ANTHROPIC("Anthropic", "DASHBOT_API_KEY or ANTHROPIC_API_KEY", "https://api.anthropic.com/v1"),
    GEMINI("Gemini", "DASHBOT_API_KEY or GEMINI_API_KEY", "https://generativelanguage.googleapis.com/v1beta"),
    NONE("No provider", "", "");

    private final String title;
    private final String keyVariables;
    private final String defaultUrl;

    Provider(String title, String keyVariables, String defaultUrl) {
        this.title = title;
        this.keyVariables = keyVariables;
        this.defaultUrl = defaultUrl;
    }

    static Provider named(String name) {
        return Arrays.stream(values())
                .filter(provider -> provider.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "invalid_setting",
                        "DASHBOT_PROVIDER names no provider that Dashbot knows."
                                + Spelling.didYouMean(
                                        name,
                                        Arrays.stream(values())
                                                .map(Provider::id)
                                                .toList())
                                + " Set it to ollama, openai (also for "
                                + "Azure and compatible servers), anthropic, gemini or none."));
    }

    /** As {@code DASHBOT_PROVIDER} spells it. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return title;
    }

    String keyVariables() {
        return keyVariables;
    }

    String defaultUrl() {
        return defaultUrl;
    }
}
