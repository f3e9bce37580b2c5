package dev.dashbot.assistant.task;

import dev.dashbot.base.Markdown;
import dev.dashbot.diagnose.Diagnosis;
import dev.dashbot.diagnose.Evidence;
import dev.dashbot.diagnose.Health;
import dev.dashbot.explain.Explanation;
import dev.dashbot.explain.Remark;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says what matters in the last response, and what to do next. It offers no edits. */
final class Explain implements Task {
    private static final String RESPONSE =
            "(?:response|result|output|answer|reply|body|payload|json|data|status(?: code)?|headers?)";
    private static final Pattern ASKS = Pattern.compile(
            "(?i)\\b(?:explain|summari[sz]e|(?:give me a|short|quick) summary|summary of|interpret|tl;?dr|eli5"
                    + "|what (?:does|do) (?:this|that|it|the|these|a|\\d{3})\\b.{0,40}\\b(?:mean|say|return|contain)"
                    + "|what(?:'s|’s| is) (?:in )?(?:this|the) " + RESPONSE + "(?=\\W*$)"
                    + "|(?:describe|analy[sz]e|understand|break down|walk me through|tell me about|make sense of) (?:this|that|the) (?:\\w+ )?"
                    + RESPONSE
                    + "|what (?:am i (?:looking at|seeing)|came back|did (?:i get(?: back)?|(?:it|the \\w+) (?:return|answer|send back)))"
                    + "|why (?:is|was) (?:it|this|that|the \\w+)(?: \\w+)? slow"
                    + "|is (?:it|this|the \\w+) (?:paginated|cached|cacheable|deprecated)|are there more pages|how (?:do|can) i get the next page)\\b");

    /** More than this is no longer a few. A model gets all. */
    private static final int MAX_POINTS = 7;

    private static final int MAX_FINDINGS = 4;
    private static final int MAX_STEPS = 3;

    /** The remarks that a diagnosis may have made already, by the codes of its findings. */
    private static final Map<String, String> COVERED = Map.of(
            "hidden_error", "api_message|graphql_error",
            "retry_after", "rate_limit|unavailable",
            "redirected", "login_page|redirect_lost_post",
            "tests_failed", "tests?_failed");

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
        return Optional.of(briefing.evidence()
                .map(evidence -> answer(evidence, briefing.diagnosis()))
                .orElseGet(() -> BuiltIn.saying(Summary.nothingSent(briefing.situation()))));
    }

    private static BuiltIn answer(Evidence evidence, Diagnosis diagnosis) {
        Explanation explanation = Explanation.of(evidence);
        List<Remark> remarks = explanation.remarks().stream()
                .filter(remark -> !isCovered(remark, diagnosis))
                .toList();
        List<String> points = Stream.concat(
                        diagnosis.findings().stream().limit(MAX_FINDINGS).map(Message.Finding::message),
                        remarks.stream().map(Remark::message))
                .limit(MAX_POINTS)
                .toList();
        Stream<String> ownSteps = remarks.stream()
                .filter(remark -> points.contains(remark.message()))
                .map(Remark::nextStep);
        List<String> steps = Stream.concat(Stream.of(firstStep(evidence, diagnosis)), ownSteps)
                .filter(step -> !step.isEmpty())
                .limit(MAX_STEPS)
                .toList();
        List<Message.Finding> findings = new ArrayList<>(diagnosis.findings());
        if (!explanation.gist().isEmpty()) {
            findings.add(new Message.Finding("response", "The response came with " + explanation.gist() + "."));
        }
        remarks.forEach(remark -> findings.add(remark.toFinding()));
        String text =
                Markdown.paragraphs(Summary.headline(evidence, explanation.gist()), Markdown.list(points), next(steps));
        return BuiltIn.of(text, findings, List.of());
    }

    private static boolean isCovered(Remark remark, Diagnosis diagnosis) {
        return isFound(COVERED.getOrDefault(remark.code(), remark.code()), diagnosis);
    }

    private static boolean isFound(String codes, Diagnosis diagnosis) {
        return diagnosis.findings().stream().anyMatch(finding -> finding.code().matches(codes));
    }

    private static String firstStep(Evidence evidence, Diagnosis diagnosis) {
        if (evidence.history().last().isOutdatedBy(evidence.request())) {
            return isFound("edited_since", diagnosis)
                    ? ""
                    : "The request was edited after this send, so send it again to see what it does now.";
        } else if (new Health(evidence.exchange()).isSound()) {
            return "";
        }
        return diagnosis.edits().isEmpty()
                ? "Use **Debug** to look into the cause."
                : "Use **Debug** to see an edit for this, or **Fix** to have it tried first.";
    }

    private static String next(List<String> steps) {
        if (steps.isEmpty()) {
            return "";
        }
        return steps.size() == 1 ? "**Next:** " + steps.get(0) : "**Next**\n\n" + Markdown.list(steps);
    }
}
