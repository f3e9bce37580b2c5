package dev.dashbot.assistant.task;

import java.util.Optional;
import java.util.regex.Pattern;

/** Mends a failing request. {@code Fixer} does the trying; where nothing can be tried, the answer is that of debugging. */
public final class Fix implements Task {
    public static final String NAME = "fix";

    private static final Pattern ASKS = Pattern.compile(
            "(?i)(?:^|[.!?,]\\s+|\\b(?:please|you|and|to|me)\\s+)(?:fix|repair|mend)\\b|\\b(?:make|get) (?:it|this|that|the \\w+) (?:to )?work(?:ing)?\\b");

    /** "How do I fix this?" asks for advice, and must not send anything. */
    private static final Pattern ASKS_HOW = Pattern.compile(
            "(?i)\\b(?:how|what)\\b[^.!?]{0,60}\\b(?:fix|repair|mend|work)|\\b(?:don['’]t|do not|without|not to)\\b");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean isAskedFor(String text) {
        return ASKS.matcher(text.strip()).find() && !ASKS_HOW.matcher(text).find();
    }

    @Override
    public Optional<BuiltIn> builtInAnswer(Briefing briefing) {
        return new Debug().builtInAnswer(briefing);
    }
}
