package dev.dashbot.diagnose;

import dev.dashbot.workspace.Message;
import java.util.List;

/** Runs the rules, the most telling first. */
public final class Diagnosis {
    private static final List<Rule> RULES =
            List.of(new SendError(), new ApiMessage(), new StatusMeaning(), new SendWarnings());

    private Diagnosis() {}

    public static List<Message.Finding> of(Evidence evidence) {
        return RULES.stream().flatMap(rule -> rule.examine(evidence).stream()).toList();
    }
}
