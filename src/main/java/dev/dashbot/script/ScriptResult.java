package dev.dashbot.script;

import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a script did, up to its end or its fault. Nothing in it is masked.
 *
 * @param request with the script's edits
 * @param stack the places in the script that the fault passed through, one a line
 * @param skipsRequest whether it asked that its request not be sent
 * @param jump null if it left a run's order alone
 */
public record ScriptResult(
        Request request,
        List<Exchange.TestResult> tests,

        ScriptRun.@Nullable Fault fault,
        String stack,
        double timeMs,
        boolean skipsRequest,
        @Nullable Jump jump) {}
