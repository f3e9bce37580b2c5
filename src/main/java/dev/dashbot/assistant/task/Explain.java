package dev.dashbot.assistant.task;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Markdown;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what the last response holds. */
final class Explain implements Task {
    private static final Pattern ASKS = Pattern.compile(
            "(?i)\\b(?:explain|summari[sz]e|what does (?:this|that|it|the)\\b.{0,40}\\bmean|what(?:'s|’s| is) (?:in )?(?:this|the) response)\\b");

    @Override
    public String name() {
        return "explain";
    }

    @Override
    public boolean isAskedFor(String text) {
        return ASKS.matcher(text).find();
    }

    @Override
    public Optional<String> builtInAnswer(Situation situation, List<Message.Finding> findings, Masker masker) {
        return Optional.of(situation
                .evidence(masker)
                .map(evidence -> Markdown.paragraphs(
                        Summary.headline(evidence), BodyShape.describe(evidence), Summary.list(findings)))
                .orElseGet(() -> Summary.nothingSent(situation)));
    }
}
