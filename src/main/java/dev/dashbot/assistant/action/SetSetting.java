package dev.dashbot.assistant.action;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.SendSettings;

/** {@code set_setting}. Checking certificates is not among them: only the user switches that off. */
final class SetSetting implements Handler {
    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        SendSettings old = draft.request().settings();
        String value = proposal.text().strip();
        SendSettings changed;
        if (proposal.field().equals("followRedirects") && value.matches("true|false")) {
            changed = new SendSettings(old.timeoutMs(), Boolean.parseBoolean(value), old.verifyTls());
        } else if (proposal.field().equals("timeoutMs") && value.matches("\\d{1,9}")) {
            changed = new SendSettings(Long.parseLong(value), old.followRedirects(), old.verifyTls());
        } else {
            throw Problem.invalid(
                    "invalid_action", "It can set followRedirects to true or false, and timeoutMs to a number.");
        }
        return draft.with(draft.request().toBuilder().settings(changed));
    }
}
