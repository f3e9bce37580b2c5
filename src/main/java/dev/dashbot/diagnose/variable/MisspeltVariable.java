package dev.dashbot.diagnose.variable;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import java.util.List;
import java.util.Optional;

/** A reference is a slip away from a variable's name, or is a shorter or longer form of it. */
final class MisspeltVariable implements Rule {
    private static final List<String> GENERATED =
            List.of("$uuid", "$guid", "$randomUUID", "$timestamp", "$isoTimestamp", "$randomInt");

    @Override
    public void examine(Inquiry inquiry) {
        for (Unfilled unfilled : Unfilled.in(inquiry)) {
            if (unfilled.otherHomes(inquiry).isEmpty()) {
                meant(unfilled.name(), inquiry.setup())
                        .ifPresent(meant -> inquiry.fix(
                                "variable_misspelt",
                                "%s uses %s, which doesn't exist. You probably mean %s%s."
                                        .formatted(
                                                Texts.capitalised(inquiry.name(unfilled.slot())),
                                                inquiry.quoteVariable(unfilled.name()),
                                                inquiry.quoteVariable(meant),
                                                meant.equalsIgnoreCase(unfilled.name()) ? ": letter case counts" : ""),
                                unfilled.renamed(inquiry.setup(), meant)));
            }
        }
    }

    private static Optional<String> meant(String name, Setup setup) {
        List<String> names = name.startsWith("$") ? GENERATED : setup.variableNames();
        return NearMiss.of(name, names)
                .or(() -> NearMiss.of(name, setup.variableNames()))
                .or(() -> synonym(name, names));
    }

    /** Such as "token" for "access_token", but not for "refresh_token" or another service's. */
    private static Optional<String> synonym(String name, List<String> names) {
        List<String> alike =
                names.stream().filter(other -> stem(other).equals(stem(name))).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private static String stem(String name) {
        return NearMiss.plain(name).replaceFirst("^(?:access|auth|bearer|api|base|my)+(?=.)", "");
    }
}
