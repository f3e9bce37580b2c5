package dev.dashbot.assistant.task;

import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.base.Markdown;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says why the last send failed, and offers the fixes that the rules have. */
final class Debug implements Task {
    private static final Pattern ASKS = Pattern.compile(
            "(?i)\\b(?:debug|troubleshoot|diagnose|fail(?:s|ed|ing)|broken|(?:is|'s|’s|went|goes|doing|do|did) wrong|whats wrong|tim(?:es|ed|ing) out)\\b"
                    + "|(?:\\bnot|n['’]?t|\\bstopped|\\bno longer) (?:(?:it|this|that) )?work(?:s|ing)?\\b"
                    + "|\\bwhy\\b.{0,80}\\b(?:fail|error|work|working|rejected|refused|denied|unauthori[sz]ed|forbidden|not found|[45]\\d\\d)\\b"
                    + "|\\b(?:i['’]m|i am|i keep|still) getting\\b.{0,20}\\b(?:error|[45]\\d\\d)\\b"
                    + "|\\bhow (?:do|can|should) (?:i|we) (?:fix|solve|resolve)\\b|\\bwhat(?:['’]s| is) (?:the (?:problem|issue)|causing)\\b");

    @Override
    public String name() {
        return "debug";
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
                        Summary.headline(evidence),
                        findings.isEmpty() ? "Nothing in this exchange points to a fault." : Summary.list(findings)))
                .orElseGet(() -> Summary.nothingSent(briefing.situation()));
        return Optional.of(BuiltIn.of(
                explanation, findings, Proposal.of(briefing.diagnosis().edits())));
    }
}
