package dev.dashbot.diagnose;

import dev.dashbot.workspace.Message;
import java.util.List;

/**
 * What the rules found, the most telling first.
 *
 * @param edits the fixes of all findings, which can be applied together; none for a healthy request
 */
public record Diagnosis(List<Message.Finding> findings, List<Edit> edits) {
    public static final Diagnosis NONE = new Diagnosis(List.of(), List.of());

    private static final List<Rule> RULES =
            List.of(new SendError(), new ApiMessage(), new StatusMeaning(), new SendWarnings());

    public static Diagnosis of(Evidence evidence) {
        return new Diagnosis(
                RULES.stream().flatMap(rule -> rule.examine(evidence).stream()).toList(), List.of());
    }
}
