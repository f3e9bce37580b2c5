package dev.dashbot.diagnose.variable;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import java.util.List;
import java.util.Optional;

/** A variable is empty where the request needs a value, perhaps hiding a global one that has it. */
final class EmptyVariable implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        for (Slot slot : inquiry.suspects()) {
            boolean isNeeded = slot.place() == Place.CREDENTIAL
                    ? inquiry.reaction().refusesCredentials()
                            || inquiry.reaction().wasUnsendable()
                    : !inquiry.reaction().is(401, 403)
                            && (!inquiry.reaction().is(404)
                                    || slot.place() == Place.URL
                                    || slot.place() == Place.PATH_PARAMETER);
            for (Slot variable : isNeeded ? slot.variables(setup) : List.<Slot>of()) {
                if (variable.text(setup).isBlank()
                        && !setup.request().preRequestScript().contains(variable.name())) {
                    report(inquiry, slot, variable.name());
                }
            }
        }
    }

    private static void report(Inquiry inquiry, Slot slot, String name) {
        String lead = "%s uses %s, which is empty"
                .formatted(Texts.capitalised(inquiry.name(slot)), inquiry.quoteVariable(name));
        boolean hidesGlobal = inquiry.setup()
                .variables()
                .global()
                .variable(name)
                .filter(global -> global.enabled() && !global.value().isBlank())
                .isPresent();
        Optional<String> twin = NearMiss.of(name, inquiry.setup().variableNames());
        if (hidesGlobal) {
            inquiry.explain(
                    "variable_empty",
                    lead + " in the active environment and hides the global value. Fill it in there, or remove it.");
        } else if (twin.isPresent()) {
            inquiry.fix(
                    "variable_empty",
                    lead + ", while " + inquiry.quoteVariable(twin.get()) + " has a value. Use that one.",
                    new Unfilled(name, slot).renamed(inquiry.setup(), twin.get()));
        } else if (slot.place() == Place.CREDENTIAL
                || slot.place() == Place.URL
                || slot.place() == Place.PATH_PARAMETER) {
            inquiry.explain("variable_empty", lead + ". Give it a value in its environment.");
        } else {
            inquiry.remark("variable_empty", lead + ".");
        }
    }
}
