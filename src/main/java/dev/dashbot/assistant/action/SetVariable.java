package dev.dashbot.assistant.action;

import dev.dashbot.base.Problem;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
        Environment home = draft.variables().home(name);
        Draft changed = draft.with(home.withValue(name, proposal.text(), CredentialNames.isCredential(name), false));
        new Filler(changed.variables()).fill("{{" + name + "}}"); // Refuses a cycle.
        return changed;
    }
}
