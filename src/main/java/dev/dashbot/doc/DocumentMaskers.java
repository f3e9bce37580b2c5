package dev.dashbot.doc;

import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.History;
import dev.dashbot.send.SendRecord;
import dev.dashbot.store.Store;
import dev.dashbot.store.StoredCredentials;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.function.Supplier;

/** Gathers every credential that could turn up in a document, before any of it is written. Safe for many threads. */
final class DocumentMaskers {
    private final Store store;
    private final StoredCredentials stored;
    private final Supplier<List<String>> otherKeys;

    DocumentMaskers(Store store, Supplier<List<String>> otherKeys) {
        this.store = store;
        this.stored = new StoredCredentials(store);
        this.otherKeys = otherKeys;
    }

    /** It knows the workspace's credentials, all of those in {@code requests}, and those in the sends of {@code sent}. */
    Masker knowing(Variables variables, List<Request> requests, List<Request> sent) {
        Secrets secrets = new Secrets(variables);
        secrets.adopt(stored.current());
        otherKeys.get().forEach(secrets::learnValue);
        store.read(tables -> tables.tokens().secrets()).forEach(secrets::learnValue);
        store.read(tables -> tables.environments().all())
                .forEach(environment -> environment.variables().forEach(secrets::learn));
        store.read(tables -> tables.folders().all()).forEach(folder -> secrets.learn(folder.auth()));
        requests.forEach(secrets::learn);
        for (Request request : sent) {
            History.of(store, request).ifPresent(history -> {
                learn(secrets, history.last());
                history.earlier().get().forEach(send -> learn(secrets, send));
            });
        }
        return secrets.masker();
    }

    private void learn(Secrets secrets, SendRecord send) {
        secrets.learn(send.request());
        store.read(tables -> tables.exchanges().echoes(send.exchange().id())).forEach(secrets::learnValue);
    }
}
