package dev.dashbot.services;

import dev.dashbot.assistant.ModelChoice;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Store;
import dev.dashbot.store.StoredCredentials;
import dev.dashbot.store.Tables;
import java.util.function.Supplier;

/** Gives a masker that knows all the credentials which the workspace holds by then. */
final class WorkspaceMaskers implements Supplier<Masker> {
    private final Store store;
    private final StoredCredentials credentials;
    private final ModelChoice models;

    WorkspaceMaskers(Store store, ModelChoice models) {
        this.store = store;
        this.credentials = new StoredCredentials(store);
        this.models = models;
    }

    @Override
    public Masker get() {
        Secrets secrets = new Secrets(store.read(Tables::variables));
        secrets.adopt(credentials.current());
        store.read(tables -> tables.tokens().secrets()).forEach(secrets::learnValue);
        models.keys().forEach(secrets::learnValue);
        return secrets.masker();
    }
}
