package dev.dashbot.assistant.task;

import dev.dashbot.base.Markdown;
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
    public Optional<BuiltIn> builtInAnswer(Briefing briefing) {
        List<Message.Finding> findings = briefing.diagnosis().findings();
        String explanation = briefing.evidence()
                .map(evidence -> Markdown.paragraphs(
                        Summary.headline(evidence), BodyShape.describe(evidence), Summary.list(findings)))
                .orElseGet(() -> Summary.nothingSent(briefing.situation()));
        return Optional.of(BuiltIn.of(explanation, findings, List.of()));
    }
}
