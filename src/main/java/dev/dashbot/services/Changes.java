package dev.dashbot.services;

import dev.dashbot.secret.Masker;
import dev.dashbot.store.ChangeHistory;
import dev.dashbot.store.Page;

/** Lists who changed what, with credentials masked in the names. */
public record Changes(Services services) {
    /** Newest first. An empty author stands for all. */
    public Page<ChangeHistory.Item> list(String author, Page.Range range) {
        Masker masker = new WorkspaceMaskers(services.store(), services.models()).get();
        return services.store().read(tables -> new ChangeHistory(tables, masker::mask).list(author, range));
    }
}
