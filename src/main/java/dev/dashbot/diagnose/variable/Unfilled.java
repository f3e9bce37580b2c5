package dev.dashbot.diagnose.variable;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A reference that went out as typed, in a place that explains the failure. */
record Unfilled(String name, Slot slot) {
    static List<Unfilled> in(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Set<String> seen = new HashSet<>();
        return Slots.withVariables(setup, inquiry.suspects()).stream()
                .flatMap(slot -> Filler.namesIn(slot.text(setup)).stream().map(name -> new Unfilled(name, slot)))
                .filter(unfilled -> setup.fill(Setup.reference(unfilled.name)).equals(Setup.reference(unfilled.name)))
                .filter(unfilled -> wasReported(inquiry.reaction(), unfilled.name) && seen.add(unfilled.name))
                .limit(10)
                .toList();
    }

    /** A script may have given it a value for that send alone, so the send has the last word. */
    private static boolean wasReported(Reaction reaction, String name) {
        return reaction.failedWith(Exchange.Code.UNRESOLVED_VARIABLE) || reaction.warns(Setup.reference(name));
    }

    /** With every reference to it changed to another variable. */
    Setup renamed(Setup setup, String meant) {
        Setup mended = setup;
        for (Slot user : Slots.withVariables(setup, Slots.of(setup))) {
            mended = user.with(mended, Filler.rename(user.text(mended), Map.of(name, meant)));
        }
        return mended;
    }

    List<Environment> otherHomes(Inquiry inquiry) {
        return inquiry.background().otherEnvironments().stream()
                .filter(environment ->
                        environment.variable(name).filter(Variable::enabled).isPresent())
                .toList();
    }
}
