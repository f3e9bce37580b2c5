package dev.dashbot.testgen.check;

import dev.dashbot.base.Problem;
import dev.dashbot.script.Received;
import dev.dashbot.script.Scripts;
import dev.dashbot.secret.ScriptText;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import dev.dashbot.workspace.Variables;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks tests before they are offered. It sends, saves and logs nothing. Safe for many threads. */
public record TestCheck(Scripts scripts) {
    private static final Pattern CAN_LOOP = Pattern.compile("\\b(?:while|for|setInterval|setTimeout)\\b");

    /** Throws a {@link Problem} for a test that is broken or can't fail. Neither that nor the result is masked. */
    public Action.Check check(
            String source, Request request, Variables variables, Optional<SendRecord> lastSend, Budget budget) {
        Optional<ScriptRun.Fault> fault = scripts.syntaxFault(source);
        if (fault.isPresent()) {
            throw rejected("It doesn't parse" + place(fault.get()));
        }
        Optional<Received> response = lastSend.flatMap(SendRecord::received);
        if (response.isEmpty()) {
            return Action.Check.unchecked("There is no response to run it against yet.");
        } else if (!budget.allowsLoops()
                && CAN_LOOP.matcher(ScriptText.codeOf(source)).find()) {
            throw rejected("It has a loop or a timer, and was not run, since earlier tests of this reply never ended.");
        } else if (budget.isSpent()) {
            return Action.Check.unchecked(
                    "It was not run, since the tests before it took all the time that a reply's check has.");
        }
        return new Examination(scripts, source, request, variables, AlterableResponse.of(response.get()), budget)
                .check();
    }

    static Problem rejected(String reason) {
        return Problem.invalid("invalid_action", reason);
    }

    /** Such as " at line 3: SyntaxError". */
    static String place(ScriptRun.Fault fault) {
        return (fault.line() > 0 ? " at line " + fault.line() : "") + ": " + fault.message();
    }
}
