package dev.dashbot.eval;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a run measured.
 *
 * @param model such as "ollama/llama3.2"; empty with none
 */
public record Score(String model, List<Case> cases) {
    /**
     * One case.
     *
     * @param fixed whether the API accepted the request once the offered actions were applied
     * @param replies how often the model was asked, not counting a second ask for the same reply
     * @param validReplies those that held a valid envelope at the first ask
     * @param modelError the code of the model's failure, or empty
     */
    public record Case(
            String name,
            boolean beyondRules,
            boolean fixed,
            int replies,
            int validReplies,
            int droppedActions,
            int inputTokens,
            int outputTokens,
            long timeMs,
            String modelError) {}

    public record Totals(
            int cases,
            long fixed,
            long replies,
            long validReplies,
            long droppedActions,
            long inputTokens,
            long outputTokens,
            long timeMs) {}

    @JsonProperty
    public Totals withinRules() {
        return totals(row -> !row.beyondRules());
    }

    @JsonProperty
    public Totals beyondRules() {
        return totals(Case::beyondRules);
    }

    @JsonProperty
    public Totals total() {
        return totals(row -> true);
    }

    private Totals totals(Predicate<Case> isCounted) {
        List<Case> rows = cases.stream().filter(isCounted).toList();
        return new Totals(
                rows.size(),
                rows.stream().filter(Case::fixed).count(),
                rows.stream().mapToLong(Case::replies).sum(),
                rows.stream().mapToLong(Case::validReplies).sum(),
                rows.stream().mapToLong(Case::droppedActions).sum(),
                rows.stream().mapToLong(Case::inputTokens).sum(),
                rows.stream().mapToLong(Case::outputTokens).sum(),
                rows.stream().mapToLong(Case::timeMs).sum());
    }
}
