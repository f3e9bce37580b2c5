package dev.dashbot.assistant.action;

import dev.dashbot.workspace.Request;

/** {@code add_test}: appends to the post-response script. */
final class AddTest implements Handler {
    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        Request request = draft.request();
        String script = request.postResponseScript();
        String test = proposal.text().strip();
        return script.contains(test)
                ? draft
                : draft.with(request.toBuilder()
                        .scripts(
                                request.preRequestScript(),
                                script.isBlank() ? test : script.stripTrailing() + "\n\n" + test));
    }
}
