package dev.dashbot.assistant.action;

import static java.util.Objects.requireNonNull;

import dev.dashbot.imports.Importer;
import dev.dashbot.script.Scripts;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.check.Budget;
import dev.dashbot.workspace.Action;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The handler of each action that schemas/envelope.schema.json names. */
public final class Handlers {
    /** Shown, with no effect. */
    static final String OTHER = "other";

    private final Map<String, Handler> byAction;

    public Handlers(Importer curl, Scripts scripts) {
        byAction = Map.ofEntries(
                Map.entry("add_header", HeaderEdits::add),
                Map.entry("update_header", HeaderEdits::update),
                Map.entry("delete_header", HeaderEdits::delete),
                Map.entry("disable_header", HeaderEdits::disable),
                Map.entry("set_setting", new SetSetting()),
                Map.entry("set_param", ParameterEdits::set),
                Map.entry("delete_param", ParameterEdits::delete),
                Map.entry("update_url", new UpdateUrl()),
                Map.entry("update_method", new UpdateMethod()),
                Map.entry("update_body", new UpdateBody()),
                Map.entry("set_auth", new SetAuth()),
                Map.entry(SetScript.ACTION, new SetScript(scripts::syntaxFault)),
                Map.entry("set_variable", new SetVariable()),
                Map.entry("apply_curl", new ApplyRequest(curl)),
                Map.entry("apply_openapi", new ApplyRequest(curl)),
                Map.entry(AddTest.ACTION, new AddTest(scripts)),
                Map.entry(CaseList.ACTION, new NoEdit()),
                Map.entry("download_doc", new NoEdit()),
                Map.entry("show_languages", new NoEdit()),
                Map.entry("code", new NoEdit()),
                Map.entry(OTHER, new NoEdit()));
    }

    public Set<String> names() {
        return byAction.keySet();
    }

    /** Whether the action edits a request or a variable. A whole import, which has no handler, doesn't count. */
    public boolean isEdit(String action) {
        Handler handler = byAction.get(action);
        return handler != null && handler.isEdit();
    }

    /** Saves nothing. Throws a {@link Problem} if the action doesn't fit the draft. */
    public Draft apply(Proposal proposal, Draft draft) {
        return new Restorer(proposal.credentials())
                .restore(draft, handler(proposal).apply(proposal, draft));
    }

    Action.Check check(Proposal proposal, Draft after, Optional<SendRecord> lastSend, Budget budget) {
        return handler(proposal).check(proposal, after, lastSend, budget);
    }

    List<String> warnings(Proposal proposal) {
        return handler(proposal).warnings(proposal);
    }

    private Handler handler(Proposal proposal) {
        return requireNonNull(byAction.get(proposal.action()), proposal.action());
    }
}
