package dev.dashbot.imports;

import dev.dashbot.base.Texts;
import dev.dashbot.log.Log;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.LogEntry;
import java.util.List;

/** Imports whole files into the workspace. */
public final class ImportService {
    private final Store store;
    private final Importers importers;
    private final Log log;

    public ImportService(Store store, Importers importers, Log log) {
        this.store = store;
        this.importers = importers;
        this.log = log;
    }

    /** What importing would give. Changes nothing. */
    public ImportResult dryRun(Source source) {
        return dryRun(importers.read(source));
    }

    public ImportResult dryRun(Imported imported) {
        return store.read(tables -> new Installation(tables, imported, key -> true).preview());
    }

    /** Imports as one change, which one undo takes back. */
    public ImportResult save(Source source) {
        return save(importers.read(source));
    }

    public ImportResult save(Imported imported) {
        // Made before the transaction, which holds up other writers.
        List<Attachment> attachments = List.copyOf(imported.attachments());
        ImportResult result = store.writeUndoably(tables -> {
            attachments.forEach(tables.attachments()::add);
            return new Installation(tables, imported, key -> true).save();
        });
        log.add(logEntry(result));
        return result;
    }

    private static LogEntry logEntry(ImportResult result) {
        int warnings = result.warnings().size();
        String message = "Imported from %s (change %s%s): %s"
                .formatted(
                        result.format(),
                        result.changeId(),
                        warnings == 0 ? "" : ", " + Texts.count(warnings, "warning"),
                        result.summary());
        return LogEntry.system(
                result.requests().size() == 1 ? result.requests().get(0).id() : "", message);
    }
}
