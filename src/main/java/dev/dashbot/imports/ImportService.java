package dev.dashbot.imports;

import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports files into the workspace. */
public final class ImportService {
    /** The requests as saved, and the variables that they brought, secrets masked. A dry run has no ids. */
    public record Result(
            String format,
            List<Request> requests,
            List<Variable> variables,
            List<Warning> warnings,
            @Nullable String changeId) {}

    private final Store store;
    private final Importers importers;

    public ImportService(Store store, Importers importers) {
        this.store = store;
        this.importers = importers;
    }

    /** What importing the file would give. Changes nothing. */
    public Result dryRun(byte[] file) {
        Imported imported = importers.read(Source.of(file, "", Neighbours.NONE));
        Placement placement = new Placement(store.read(Tables::variables));
        return result(imported, place(imported, placement), placement, null);
    }

    /** Imports the file as one change, which one undo takes back. */
    public Result save(byte[] file) {
        Imported imported = importers.read(Source.of(file, "", Neighbours.NONE));
        return store.writeUndoably(tables -> {
            Variables variables = tables.variables();
            Placement placement = new Placement(variables);
            List<Request> saved = place(imported, placement).stream()
                    .map(tables.requests()::create)
                    .toList();
            imported.attachments().forEach(tables.attachments()::add);
            if (!placement.global().equals(variables.global())) {
                tables.environments().update(placement.global());
            }
            return result(imported, saved, placement, tables.changeId());
        });
    }

    private static List<Request> place(Imported imported, Placement placement) {
        imported.variables().forEach(placement::define);
        return imported.requests().stream().map(placement::place).toList();
    }

    private static Result result(
            Imported imported, List<Request> requests, Placement placement, @Nullable String changeId) {
        Masker masker = new Secrets(Variables.of(placement.variables())).masker();
        List<Variable> variables =
                placement.variables().stream().map(masker::mask).toList();
        List<Warning> warnings = Stream.concat(imported.warnings().stream(), placement.warnings().stream())
                .toList();
        return new Result(imported.format(), requests, variables, warnings, changeId);
    }
}
