package dev.dashbot.diagnose;

import dev.dashbot.contract.Contract;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.History;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rules look at. Nothing in it is masked, so whatever a finding quotes has to go through the masker.
 *
 * @param request as it is stored now, which may differ from what the last send had
 * @param inherited the auth that its folders give, whether it inherits or not
 * @param otherEnvironments those that are not in force
 * @param contract its operation in the spec that it came from
 */
public record Evidence(
        Request request,
        Auth inherited,
        Variables variables,
        List<Environment> otherEnvironments,
        History history,
        @Nullable Contract contract,
        Masker masker) {

    public Exchange exchange() {
        return history.last().exchange();
    }

    /** Outside text as inline code: masked, then shortened. */
    public String quote(String text) {
        return masker.quote(text);
    }
}
