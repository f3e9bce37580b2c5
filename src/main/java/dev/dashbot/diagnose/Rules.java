package dev.dashbot.diagnose;

import dev.dashbot.diagnose.body.BodyRules;
import dev.dashbot.diagnose.credential.CredentialRules;
import dev.dashbot.diagnose.field.FieldRules;
import dev.dashbot.diagnose.header.HeaderRules;
import dev.dashbot.diagnose.history.HistoryRules;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.outcome.OutcomeRules;
import dev.dashbot.diagnose.protocol.ProtocolRules;
import dev.dashbot.diagnose.url.UrlRules;
import dev.dashbot.diagnose.variable.VariableRules;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Every rule, in the order in which they mend: what a later one reads has been put right by then. */
final class Rules {
    private static final List<Rule> SPECIFIC = Stream.of(
                    HistoryRules.ALL,
                    VariableRules.ALL,
                    UrlRules.ALL,
                    HeaderRules.ALL,
                    CredentialRules.ALL,
                    ProtocolRules.ALL,
                    BodyRules.ALL,
                    FieldRules.ALL,
                    OutcomeRules.ALL)
            .flatMap(List::stream)
            .toList();

    private Rules() {}

    static Inquiry run(Inquiry inquiry, Consumer<Throwable> onFault) {
        SPECIFIC.stream()
                .filter(rule -> !(rule instanceof Rule.Guess))
                .forEach(rule -> examine(rule, inquiry, onFault));
        for (Rule rule : SPECIFIC) {
            if (rule instanceof Rule.Guess
                    && !inquiry.isExplained()
                    && !inquiry.reaction().isAccepted()) {
                examine(rule, inquiry, onFault);
            }
        }
        OutcomeRules.CLOSING.forEach(rule -> examine(rule, inquiry, onFault));
        return inquiry;
    }

    private static void examine(Rule rule, Inquiry inquiry, Consumer<Throwable> onFault) {
        try {
            rule.examine(inquiry);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | StackOverflowError fault) {
            onFault.accept(fault);
            inquiry.remark(
                    "rule_failed",
                    "One of Dashbot's own checks failed here, so a cause may be missing. The log has the details.");
        }
    }
}
