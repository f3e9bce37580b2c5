package dev.dashbot.assistant.task;

import static java.util.stream.Collectors.joining;

import dev.dashbot.assistant.action.CaseList;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.cases.Case;
import dev.dashbot.cases.CaseMaker;
import dev.dashbot.diagnose.Health;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Proposes valid, invalid and edge variants of the request. */
final class Cases implements Task {
    private static final Pattern ASKS =
            Pattern.compile("(?i)\\b(?:(?:test|edge|corner|error|failure|negative|boundary|invalid)[ -]?cases"
                    + "|(?:generate|write|create|make|suggest|propose|give me|list|run|add)\\b[^.!?]{0,30}(?<!use )\\bcases"
                    + "|(?:negative|boundary) test(?:s|ing)|test (?:scenarios|matrix)|fuzz"
                    + "|(?:test|try)\\b[^.!?]{0,30}\\b(?:invalid|bad|different) (?:inputs?|data|values|payloads)"
                    + "|(?:variants|variations) of (?:this|the) request)\\b|^\\W*cases\\W*$");

    private static final Pattern ASKS_ABOUT = Pattern.compile("(?i)^\\W*(?:why|explain)\\b|\\b(?:don['’]t|do not)\\b");

    @Override
    public String name() {
        return "cases";
    }

    @Override
    public boolean isAskedFor(String text) {
        return ASKS.matcher(text).find() && !ASKS_ABOUT.matcher(text).find();
    }

    @Override
    public Optional<BuiltIn> builtInAnswer(Briefing briefing) {
        Situation situation = briefing.situation();
        Request request = situation.request();
        if (request == null || request.url().isBlank()) {
            return Optional.of(
                    BuiltIn.saying("Cases vary a request. Select one that has a URL, then ask in its thread.")
                            .asFinal());
        }
        Optional<Health> last = situation
                .lastSend()
                .filter(send -> !send.isOutdatedBy(withScriptOf(send.request(), request)))
                .map(send -> new Health(send.exchange()));
        Optional<Integer> worked = last.filter(Health::isAccepted)
                .map(health -> health.exchange().response())
                .map(Exchange.Response::status);
        List<Case> cases = new CaseMaker(
                        request, situation.inherited(), situation.variables(), situation.contract(), worked)
                .cases();
        List<Message.Finding> findings = last
                .filter(health -> !health.isAccepted())
                .map(health -> new Message.Finding(
                        "last_send_failed",
                        "The last send got **" + health.label()
                                + "**. Fix that first, or the cases may pass or fail for that reason alone."))
                .stream()
                .toList();
        String explanation = Markdown.paragraphs(
                overview(request, cases, briefing.masker()) + " " + basis(situation),
                findings.stream().map(Message.Finding::message).collect(joining(" ")),
                "Nothing has been sent yet.");
        return Optional.of(BuiltIn.of(explanation, findings, List.of(CaseList.propose(request, cases))));
    }

    /** Tests that were added since a send don't outdate it. */
    private static Request withScriptOf(Request sent, Request current) {
        return current.toBuilder()
                .scripts(current.preRequestScript(), sent.postResponseScript())
                .build();
    }

    private static String overview(Request request, List<Case> cases, Masker masker) {
        String kinds = Stream.of(Case.Kind.values())
                .map(kind -> cases.stream().filter(made -> made.kind() == kind).count() + " "
                        + kind.name().toLowerCase(Locale.ROOT))
                .filter(count -> !count.startsWith("0"))
                .collect(joining(", "));
        String call = Markdown.code(Texts.shorten(masker.mask(request.method() + " " + request.path()), 200));
        return "**%s** for %s: %s.".formatted(Texts.count(cases.size(), "case"), call, kinds);
    }

    private static String basis(Situation situation) {
        return situation.contract() == null
                ? "No spec is linked, so the expected statuses are the usual ones. A case that fails may only show that this API is more lenient."
                : "Required fields, bounds and allowed values come from the linked spec.";
    }
}
