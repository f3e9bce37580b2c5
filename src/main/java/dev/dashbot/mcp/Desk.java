package dev.dashbot.mcp;

import static java.util.Objects.requireNonNull;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.context.Situations;
import dev.dashbot.assistant.task.Briefing;
import dev.dashbot.base.Problem;
import dev.dashbot.diagnose.Diagnosis;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.SendRecord;
import dev.dashbot.services.Names;
import dev.dashbot.services.Services;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.Map;
import java.util.function.Consumer;

/** Finds what an agent names, with the credentials that have to be kept from it. Safe for many threads at once. */
final class Desk {
    private final Services services;
    private final Drafts drafts;
    private final Situations situations;
    private final WorkspaceSecrets workspace;

    Desk(Services services, Drafts drafts, Map<String, String> settings) {
        this.services = services;
        this.drafts = drafts;
        situations = new Situations(services.store());
        workspace = new WorkspaceSecrets(services, settings);
    }

    /** The workspace, with no request. */
    Subject global() {
        return saved(Message.GLOBAL_THREAD);
    }

    /** A saved request or a draft. A name that fits none, or several, is a {@link Problem}. */
    Subject find(String typed) {
        if (!Drafts.isId(typed)) {
            return saved(services.store()
                    .read(tables -> new Names(tables).request(typed))
                    .id());
        }
        Situation draft = drafts.situation(typed);
        Secrets secrets = global().secrets();
        secrets.learn(requireNonNull(draft.request()), draft.variables());
        draft.otherSecrets().forEach(secrets::learn);
        WorkspaceSecrets.addSpellings(secrets);
        return new Subject(draft, secrets);
    }

    /** One of the subject's sends, whose credentials it learns. Any other id is a {@link Problem}. */
    SendRecord exchange(Subject subject, String id) {
        if (subject.lastSend().exchange().id().equals(id)) {
            return subject.lastSend();
        }
        Store store = services.store();
        Exchange exchange = store.read(tables -> tables.exchanges().get(id));
        if (!exchange.requestId().equals(subject.request().id())) {
            throw Problem.invalid(
                    "invalid_argument", "That exchange belongs to another request. Take an id from list_history.");
        }
        store.read(tables -> tables.exchanges().echoes(id)).forEach(subject.secrets()::learnValue);
        Request sent = store.read(tables -> tables.exchanges().request(id)).orElse(subject.request());
        subject.secrets().learn(sent);
        WorkspaceSecrets.addSpellings(subject.secrets());
        return new SendRecord(
                sent, exchange, () -> store.read(tables -> tables.exchanges().body(id)));
    }

    /** The built-in findings and fixes, from what the agent may know. */
    Diagnosis diagnose(Subject subject) {
        Consumer<Throwable> onFault = fault -> services.faults().report("A part of a diagnosis failed", fault);
        return new Briefing("", subject.situation().forModel(), subject.secrets(), onFault).diagnosis();
    }

    private Subject saved(String threadId) {
        Situation situation = situations.of(threadId);
        Secrets secrets = situation.secrets();
        workspace.teach(secrets);
        return new Subject(situation, secrets);
    }
}
