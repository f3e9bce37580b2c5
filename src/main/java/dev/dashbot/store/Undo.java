package dev.dashbot.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Fields;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Revisioned;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes changes back. Later edits are kept, and an undo that would lose one is refused whole. */
public final class Undo {
    private final Store store;

    public Undo(Store store) {
        this.store = store;
    }

    /** Undoing a change again changes nothing, and gives the same answer. */
    public Outcome undo(String changeId) {
        return store.write(tables -> {
            ChangeLog.Logged change = tables.changeLog().get(changeId);
            if (!change.undoable()) {
                throw Problem.conflict(
                        "not_undoable", "Only an apply, an import or a delete can be undone. Make this edit by hand.");
            }
            List<Change.Entry> entries = tables.changeLog().entries(change.seq());
            List<String> requestIds = ofKind(entries, Kind.REQUEST).stream()
                    .map(Change.Entry::entityId)
                    .toList();
            if (change.undoneBy() != null) {
                return new Outcome(change.undoneBy(), requestIds);
            }
            ofKind(entries, Kind.REQUEST)
                    .forEach(entry -> revert(tables.requests(), entry, (current, reverted) -> reverted));
            for (Change.Entry entry : ofKind(entries, Kind.FOLDER)) {
                if (!tables.isFolderInUse(tables.folders()
                        .parse(requireNonNull(entry.newDocument()))
                        .path())) {
                    revert(tables.folders(), entry, (current, reverted) -> reverted);
                }
            }
            Predicate<String> isShared =
                    name -> isImport(entries) || (!requestIds.isEmpty() && name.startsWith(Variable.BASE_URL_PREFIX));
            for (Change.Entry entry : ofKind(entries, Kind.ENVIRONMENT)) {
                revert(
                        tables.environments(),
                        entry,
                        (current, reverted) -> keepVariablesInUse(tables, current, reverted, isShared));
            }
            ofKind(entries, Kind.SPEC).forEach(entry -> revertSpec(tables, entry));
            tables.actions().markUndone(changeId);
            tables.changeLog().markUndone(change.seq(), tables.changeId());
            return new Outcome(tables.changeId(), requestIds);
        });
    }

    private static List<Change.Entry> ofKind(List<Change.Entry> entries, Kind kind) {
        return entries.stream().filter(entry -> entry.kind() == kind).toList();
    }

    private static <T extends Revisioned<T>> void revert(
            DocumentTable<T> table, Change.Entry entry, BinaryOperator<T> adjust) {
        if (entry.newDocument() == null) {
            table.restore(entry.entityId());
            return;
        }
        T after = table.parse(entry.newDocument());
        T current = table.find(entry.entityId()).orElse(null);
        String what = entry.kind().id();
        if (entry.oldDocument() != null) {
            if (current == null) {
                throw Problem.conflict(
                        "edited_since",
                        "Nothing was undone, because the " + what + " has been deleted since. Undo that first.");
            }
            T reverted = Fields.merge(after, table.parse(entry.oldDocument()), current, table.type(), path -> {
                throw Problem.conflict(
                        "edited_since",
                        "Nothing was undone, because %s has been edited since. Undo the later change first, or edit it by hand."
                                .formatted(path));
            });
            table.update(adjust.apply(current, reverted));
        } else if (current != null) {
            if (!Fields.of(current).equals(Fields.of(after))) {
                throw Problem.conflict(
                        "edited_since",
                        "Nothing was undone, because a " + what
                                + " that this created has been edited since. Delete it by hand if you don't need it.");
            }
            table.delete(entry.entityId());
        }
    }

    private static boolean isImport(List<Change.Entry> entries) {
        return entries.stream()
                .anyMatch(entry ->
                        entry.kind() == Kind.SPEC || (entry.kind() == Kind.REQUEST && entry.oldDocument() == null));
    }

    /** A spec that was imported again since belongs to that import, and stays. */
    private static void revertSpec(Tables tables, Change.Entry entry) {
        DocumentTable<Spec> specs = tables.specs();
        Spec after = specs.parse(requireNonNull(entry.newDocument()));
        if (specs.find(after.id())
                .filter(current -> Fields.of(current).equals(Fields.of(after)))
                .isPresent()) {
            revert(specs, entry, (current, reverted) -> reverted);
        }
    }

    /** Later imports share the variables that an earlier one added, and must go on working without that one. */
    private static Environment keepVariablesInUse(
            Tables tables, Environment current, Environment reverted, Predicate<String> isShared) {
        Set<String> kept = reverted.variables().stream().map(Variable::name).collect(toSet());
        Set<String> inUse = tables.variablesInUse();
        Stream<Variable> shared = current.variables().stream()
                .filter(variable -> isShared.test(variable.name()) && !kept.contains(variable.name()))
                .filter(variable -> inUse.contains(variable.name()));
        return reverted.withVariables(
                Stream.concat(reverted.variables().stream(), shared).toList());
    }
}
