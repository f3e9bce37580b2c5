package dev.dashbot.assistant.action;

import dev.dashbot.base.Problem;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.check.Budget;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code set_script}. An empty value removes the script. */
final class SetScript implements Handler {
    static final String ACTION = "set_script";

    private static final Pattern FENCED = Pattern.compile("(?s)\\s*+```\\w*+[ \\t]*+\\R(.*?)\\R?```\\s*+");

    private final Function<String, Optional<ScriptRun.Fault>> syntaxFault;

    SetScript(Function<String, Optional<ScriptRun.Fault>> syntaxFault) {
        this.syntaxFault = syntaxFault;
    }

    static ScriptRun.Field field(Proposal proposal) {
        return proposal.field().equals("preRequestScript")
                ? ScriptRun.Field.PRE_REQUEST
                : ScriptRun.Field.POST_RESPONSE;
    }

    /** The script without the Markdown fence that models put around one. */
    static String unfenced(String text) {
        Matcher fenced = FENCED.matcher(text);
        return fenced.matches() ? fenced.group(1) : text;
    }

    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Request request = draft.request();
        String script = unfenced(proposal.text());
        if (script.strip().equals(field(proposal).of(request).strip())) {
            return draft;
        }
        return draft.with(
                field(proposal) == ScriptRun.Field.PRE_REQUEST
                        ? request.toBuilder().scripts(script, request.postResponseScript())
                        : request.toBuilder().scripts(request.preRequestScript(), script));
    }

    @Override
    public Action.Check check(Proposal proposal, Draft after, Optional<SendRecord> lastSend, Budget budget) {
        String script = field(proposal).of(after.request());
        Optional<ScriptRun.Fault> fault = script.isBlank() ? Optional.empty() : syntaxFault.apply(script);
        if (fault.isPresent()) {
            String place = fault.get().line() > 0 ? " at line " + fault.get().line() : "";
            throw Problem.invalid(
                    "invalid_action",
                    "The script doesn't parse" + place + ": " + fault.get().message());
        }
        return Action.Check.UNCHECKED;
    }
}
