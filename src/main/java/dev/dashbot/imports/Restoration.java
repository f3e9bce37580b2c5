package dev.dashbot.imports;

import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.DocumentTable;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Revisioned;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What importing an {@link Archive} does to the workspace. A document whose id is known is updated, and nothing is
 * deleted. Making one only reads.
 */
final class Restoration {
    private final Tables tables;
    private final Archive archive;
    private final Unmasking unmasking;
    private final List<Request> requests = new ArrayList<>();
    private final List<Environment> environments = new ArrayList<>();
    private final List<Variable> newGlobals = new ArrayList<>();
    private final List<Folder> folders = new ArrayList<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> changed = new ArrayList<>();
    private final List<Warning> warnings;
    private final List<Runnable> writes = new ArrayList<>();

    Restoration(Tables tables, Imported imported, Archive archive, Predicate<String> isPicked) {
        this.tables = tables;
        this.archive = archive;
        warnings = new ArrayList<>(imported.warnings());
        unmasking = new Unmasking(archive.withSecrets(), this::keepsAttachment);
        // First, so that the requests are sealed with the secret variables known.
        archive.environments().forEach(this::take);
        archive.folders().forEach(this::take);
        archive.specs().forEach(this::take);
        List<String> keys = imported.keys();
        for (int index = 0; index < keys.size(); index++) {
            if (isPicked.test(keys.get(index))) {
                take(archive.requests().get(index));
            }
        }
        warn(
                "The file was exported without secrets. Fill in what stands as " + Secrets.MASK + " in: ",
                requests.stream()
                        .filter(request ->
                                !archive.withSecrets() && Json.write(request).contains(Secrets.MASK))
                        .map(Request::title)
                        .toList());
        warn("These are in the workspace already, and the file's version replaces them: ", changed);
    }

    ImportResult preview() {
        return result(null);
    }

    ImportResult save() {
        writes.forEach(Runnable::run);
        if (tables.settings().activeEnvironment().isEmpty()
                && environments.stream()
                        .anyMatch(environment -> environment.id().equals(archive.activeEnvironment()))) {
            tables.settings().activate(archive.activeEnvironment());
        }
        requests.replaceAll(request -> tables.requests().get(request.id()));
        return result(tables.changeId());
    }

    private void take(Request request) {
        Request stored = tables.requests().find(request.id()).orElse(null);
        Request merged = stored == null ? request : unmasking.merge(request, stored, Request.class);
        if (write(tables.requests(), merged, stored)) {
            (stored == null ? added : changed).add(request.title());
        }
        requests.add(merged);
    }

    private void take(Folder folder) {
        Folder stored = tables.folders().find(folder.id()).orElse(null);
        Folder merged = stored == null ? folder : unmasking.merge(folder, stored, Folder.class);
        if (write(tables.folders(), merged, stored)) {
            folders.add(folder);
            if (stored != null) {
                changed.add("the auth of " + folder.path());
            }
        }
    }

    /** Which variables a known spec made is this workspace's own history, and stays. */
    private void take(Spec spec) {
        Spec stored = tables.specs().find(spec.id()).orElse(null);
        if (stored == null) {
            write(tables.specs(), spec, null);
        } else if (!spec.version().equals(stored.version())
                || !keepsAttachment(spec.attachmentId(), stored.attachmentId())) {
            write(tables.specs(), spec.withImported(stored.variables(), spec.baselines()), stored);
        }
    }

    private void take(Environment environment) {
        Environment stored = tables.environments().find(environment.id()).orElse(null);
        if (stored == null) {
            write(tables.environments(), environment, null);
            environments.add(environment);
            return;
        }
        boolean isGlobal = stored.id().equals(Environment.GLOBAL);
        List<Variable> variables = new ArrayList<>(stored.variables());
        List<String> kept = new ArrayList<>();
        Set<Integer> paired = new HashSet<>();
        for (Variable variable : environment.variables()) {
            int index = IntStream.range(0, stored.variables().size())
                    .filter(place -> variables.get(place).name().equals(variable.name()) && !paired.contains(place))
                    .findFirst()
                    .orElse(-1);
            paired.add(index);
            if (index < 0) {
                variables.add(variable);
                if (isGlobal) {
                    newGlobals.add(variable);
                }
                continue;
            }
            Variable mine = variables.get(index);
            String value = variable.value().isEmpty() ? mine.value() : Unmasking.unmask(variable.value(), mine.value());
            // Every workspace has the global environment, so a name in it may be another API's.
            if (isGlobal && !mine.value().isEmpty() && !mine.value().equals(value)) {
                kept.add(variable.name());
            } else {
                variables.set(
                        index,
                        new Variable(
                                mine.name(),
                                value,
                                mine.secret() || variable.secret(),
                                variable.enabled(),
                                variable.json()));
            }
        }
        warn("These global variables have another value already, which was kept. Check them before sending: ", kept);
        if (write(tables.environments(), environment.withVariables(variables), stored) && !isGlobal) {
            changed.add("the environment " + environment.name());
        }
    }

    /** Whether it differs from what is stored, and so is to be written. */
    private <T extends Revisioned<T>> boolean write(DocumentTable<T> table, T value, @Nullable T stored) {
        boolean differs = stored == null || !stored.withIdentity(stored.id(), 0).equals(value);
        if (differs) {
            writes.add(() -> table.putBack(value));
        }
        return differs;
    }

    private boolean keepsAttachment(String incomingId, String storedId) {
        return archive.maskedAttachments().contains(incomingId)
                || tables.attachments().find(storedId).map(Archive::idOf).equals(Optional.of(incomingId));
    }

    private void warn(String lead, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(new Warning(lead + Texts.some(names) + "."));
        }
    }

    private ImportResult result(@Nullable String changeId) {
        Masker masker = new Secrets(archive.variables()).masker();
        return new ImportResult(
                "dashbot",
                List.copyOf(requests),
                newGlobals.stream().map(masker::mask).toList(),
                environments.stream()
                        .map(environment -> environment.withVariables(environment.variables().stream()
                                .map(masker::mask)
                                .toList()))
                        .toList(),
                List.copyOf(folders),
                new ImportResult.Changes(added, changed, List.of()),
                warnings,
                changeId);
    }
}
