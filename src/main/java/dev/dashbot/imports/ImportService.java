package dev.dashbot.imports;

import dev.dashbot.store.Store;

/** Imports whole files into the workspace. */
public final class ImportService {
    private final Store store;
    private final Importers importers;

    public ImportService(Store store, Importers importers) {
        this.store = store;
        this.importers = importers;
    }

    /** What importing would give. Changes nothing. */
    public ImportResult dryRun(Source source) {
        Imported imported = importers.read(source);
        return store.read(tables -> new Installation(tables, imported, key -> true).preview());
    }

    /** Imports as one change, which one undo takes back. */
    public ImportResult save(Source source) {
        Imported imported = importers.read(source);
        return store.writeUndoably(tables -> {
            imported.attachments().forEach(tables.attachments()::add);
            return new Installation(tables, imported, key -> true).save();
        });
    }
}
