package dev.dashbot.assistant.action;

import dev.dashbot.script.ScriptJoin;
import dev.dashbot.script.Scripts;
import dev.dashbot.secret.Placeholders;
import dev.dashbot.secret.ScriptText;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.check.Budget;
import dev.dashbot.testgen.check.TestCheck;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Request;
import java.util.Optional;

/** {@code add_test}: appends to the post-response script. */
record AddTest(Scripts scripts) implements Handler {
    static final String ACTION = "add_test";

    static String source(Proposal proposal) {
        return SetScript.unfenced(proposal.text()).strip();
    }

    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Request request = draft.request();
        String script = request.postResponseScript();
        String test = source(proposal);
        boolean isThere = script.contains(test) && ScriptText.codeOf(script).contains(ScriptText.codeOf(test));
        return isThere
                ? draft
                : draft.with(request.toBuilder().scripts(request.preRequestScript(), ScriptJoin.of(script, test)));
    }

    @Override
    public Action.Check check(Proposal proposal, Draft after, Optional<SendRecord> lastSend, Budget budget) {
        String test = Placeholders.replaceInScript(source(proposal), proposal.credentials(), "");
        Action.Check check = new TestCheck(scripts).check(test, after.request(), after.variables(), lastSend, budget);
        return scripts.syntaxFault(after.request().postResponseScript())
                .map(fault -> new Action.Check(
                        Action.Check.FAILED,
                        "It won't run until the request's post-response script parses: " + fault.message()))
                .orElse(check);
    }
}
