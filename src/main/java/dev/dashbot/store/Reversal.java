package dev.dashbot.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Fields;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Revisioned;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes the opposite of one change's entries. What an import brought along with its requests stays where the user has
 * filled it in, or where other requests have come to use it.
 */
record Reversal(Tables tables, List<Change.Entry> entries) {
    void run() {
        ofKind(Kind.REQUEST).forEach(entry -> revert(tables.requests(), entry, Reversal::refuse));
        ofKind(Kind.FOLDER).forEach(this::revertFolder);
        ofKind(Kind.ENVIRONMENT).forEach(this::revertEnvironment);
        ofKind(Kind.SPEC).stream()
                .filter(entry -> isUntouched(tables.specs(), entry))
                .forEach(entry -> revert(tables.specs(), entry, Reversal::refuse));
    }

    private void revertFolder(Change.Entry entry) {
        DocumentTable<Folder> folders = tables.folders();
        if (entry.newDocument() == null) {
            restoreFolder(folders.parse(requireNonNull(entry.oldDocument())));
        } else if (!tables.isFolderInUse(after(folders, entry).path())) {
            revert(folders, entry, edited -> {});
        }
    }

    /** A folder's id is its path, which another may have taken since. Requests must not come back under its auth. */
    private void restoreFolder(Folder old) {
        Auth current = tables.folders().find(old.id()).map(Folder::auth).orElse(Auth.inherit());
        if (!(current instanceof Auth.Inherit) && !current.equals(old.auth())) {
            refuse("the auth of the folder \"" + old.path() + "\"");
        }
        tables.folders().restore(old.id());
        tables.folders().put(old.withIdentity(old.id(), 0));
    }

    private void revertEnvironment(Change.Entry entry) {
        List<Variable> before = tables.environments()
                .find(entry.entityId())
                .map(Environment::variables)
                .orElse(List.of());
        revert(tables.environments(), entry, isImport() ? edited -> {} : Reversal::refuse);
        Environment reverted = tables.environments().find(entry.entityId()).orElse(null);
        if (reverted == null || (!isImport() && ofKind(Kind.REQUEST).isEmpty())) {
            return;
        }
        Set<String> left = reverted.variables().stream().map(Variable::name).collect(toSet());
        List<Variable> removed = before.stream()
                .filter(variable -> !left.contains(variable.name())
                        && (isImport() || variable.name().startsWith(Variable.BASE_URL_PREFIX)))
                .toList();
        Set<String> inUse = removed.isEmpty() ? Set.of() : tables.variablesInUse(before);
        List<Variable> shared = removed.stream()
                .filter(variable -> inUse.contains(variable.name()))
                .toList();
        if (!shared.isEmpty()) {
            tables.environments()
                    .update(reverted.withVariables(Stream.concat(reverted.variables().stream(), shared.stream())
                            .toList()));
        }
    }

    /** Whatever has been edited since stays as it is, and {@code onEdited} is told what that is. */
    private static <T extends Revisioned<T>> void revert(
            DocumentTable<T> table, Change.Entry entry, Consumer<String> onEdited) {
        String id = entry.entityId();
        T current = table.find(id).orElse(null);
        if (entry.newDocument() == null) {
            table.restore(id);
        } else if (entry.oldDocument() != null && current == null) {
            throw Problem.conflict(
                    "edited_since",
                    "Nothing was undone, because the " + entry.kind().id()
                            + " has been deleted since. Undo that first.");
        } else if (entry.oldDocument() != null) {
            table.update(Fields.merge(
                    after(table, entry),
                    table.parse(entry.oldDocument()),
                    requireNonNull(current),
                    table.type(),
                    onEdited));
        } else if (isUntouched(table, entry)) {
            table.delete(id);
        } else if (current != null) {
            onEdited.accept("a " + entry.kind().id() + " that this created");
        }
    }

    private static <T extends Revisioned<T>> boolean isUntouched(DocumentTable<T> table, Change.Entry entry) {
        return table.find(entry.entityId()).map(Fields::of).equals(Optional.of(Fields.of(after(table, entry))));
    }

    private static <T extends Revisioned<T>> T after(DocumentTable<T> table, Change.Entry entry) {
        return table.parse(requireNonNull(entry.newDocument()));
    }

    private static void refuse(String edited) {
        throw Problem.conflict(
                "edited_since",
                "Nothing was undone, because " + edited
                        + " has been edited since. Undo the later change first, or change it by hand.");
    }

    private boolean isImport() {
        return !ofKind(Kind.SPEC).isEmpty()
                || ofKind(Kind.REQUEST).stream().anyMatch(entry -> entry.oldDocument() == null);
    }

    private List<Change.Entry> ofKind(Kind kind) {
        return entries.stream().filter(entry -> entry.kind() == kind).toList();
    }
}
