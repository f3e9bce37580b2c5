package dev.dashbot.assistant.action;

import dev.dashbot.base.Problem;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code set_variable}. A variable is set where it takes effect; a new one goes into the active environment. */
final class SetVariable implements Handler {
    private static final Pattern NAME = Pattern.compile("(?:\\{\\{)?\\s*([^{}\"\\r\\n]*[^{}\"\\s])\\s*(?:}})?");

    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Matcher named = NAME.matcher(proposal.field());
        if (!named.matches()) {
            throw Problem.invalid("invalid_action", "That is no name for a variable.");
        }
        String name = named.group(1);
        Environment home = home(name, draft.variables());
        List<Variable> variables = new ArrayList<>(home.variables());
        int index = indexOf(name, variables);
        if (index < 0) {
            variables.add(new Variable(name, proposal.text(), CredentialNames.isCredential(name), true));
        } else {
            variables.set(
                    index,
                    new Variable(name, proposal.text(), variables.get(index).secret(), true));
        }
        Draft changed = draft.with(home.withVariables(variables));
        new Filler(changed.variables()).fill("{{" + name + "}}"); // Refuses a cycle.
        return changed;
    }

    private static Environment home(String name, Variables variables) {
        Environment active = variables.active();
        return active == null || (!enables(active, name) && enables(variables.global(), name))
                ? variables.global()
                : active;
    }

    private static boolean enables(Environment environment, String name) {
        return environment.variables().stream()
                .anyMatch(variable -> variable.enabled() && variable.name().equals(name));
    }

    /** The last enabled variable of that name, else the last disabled one, else -1. */
    private static int indexOf(String name, List<Variable> variables) {
        return IntStream.range(0, variables.size())
                .filter(index -> variables.get(index).name().equals(name))
                .reduce((earlier, later) -> variables.get(earlier).enabled()
                                && !variables.get(later).enabled()
                        ? earlier
                        : later)
                .orElse(-1);
    }
}
