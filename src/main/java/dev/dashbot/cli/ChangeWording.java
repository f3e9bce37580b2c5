package dev.dashbot.cli;

import dev.dashbot.base.Texts;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Outcome;

/** Words what a change did. */
final class ChangeWording {
    private ChangeWording() {}

    /** Such as "Applied the change to 3 requests." A lone request is given by its id, for the next command. */
    static String sentence(String verb, Outcome outcome, Services services) {
        int count = outcome.requestIds().size();
        String what = services.store()
                .read(tables -> tables.requests().find(outcome.soleRequestId()))
                .map(request -> "the request " + request.id())
                .orElse(Texts.count(count, "request"));
        return verb + " the change" + (count == 0 ? "" : " to " + Terminal.plain(what)) + ".";
    }
}
