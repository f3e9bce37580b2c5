package dev.dashbot.imports;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Fields;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What importing does to the workspace as one transaction sees it. Making one only reads. A spec that is known updates
 * its requests field by field, and whatever the user has edited stays.
 */
public final class Installation {
    private final Tables tables;
    private final Imported imported;
    private final Variables variables;
    private final @Nullable Spec known;
    private final Placement placement;
    private final FolderAuth folderAuth;
    private final @Nullable Restoration restoration;

    /** Those with no id are to be created. */
    private final List<Request> requests = new ArrayList<>();

    private final Set<String> updatedIds = new HashSet<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> changed = new ArrayList<>();
    private final List<String> removed = new ArrayList<>();
    private final List<String> keptEdits = new ArrayList<>();
    private final Map<String, List<Request>> linked;
    private @Nullable Set<String> variablesInUse;

    /** Takes the requests whose {@link Imported#keys keys} are picked. */
    public Installation(Tables tables, Imported imported, Predicate<String> isPicked) {
        this.tables = tables;
        this.imported = imported;
        restoration =
                imported.archive() == null ? null : new Restoration(tables, imported, imported.archive(), isPicked);
        variables = tables.variables();
        known = imported.spec() == null
                ? null
                : tables.specs().find(imported.spec().id()).orElse(null);
        placement = new Placement(
                imported, variables, known, name -> variablesInUse().contains(name));
        linked = known == null
                ? Map.of()
                : tables.requestsOfSpec(known.id()).stream()
                        .collect(Collectors.groupingBy(
                                request -> requireNonNull(request.operation()).key(),
                                LinkedHashMap::new,
                                Collectors.toList()));
        List<String> keys = imported.keys();
        Map<String, Request> picked = new LinkedHashMap<>();
        for (int index = 0; index < keys.size(); index++) {
            if (restoration == null && isPicked.test(keys.get(index))) {
                picked.put(keys.get(index), placement.place(imported.requests().get(index)));
            }
        }
        Map<Request, Auth> earlier = new HashMap<>();
        linked.forEach((key, mine) ->
                baseline(key).ifPresent(baseline -> mine.forEach(request -> earlier.put(request, baseline.auth()))));
        folderAuth = new FolderAuth(tables, List.copyOf(picked.values()), earlier);
        picked.forEach(this::take);
        Set<String> described = Set.copyOf(keys);
        linked.keySet().stream().filter(key -> !described.contains(key)).forEach(removed::add);
    }

    /** Whether an earlier import brought this operation in. */
    public boolean has(String key) {
        return linked.containsKey(key);
    }

    public ImportResult preview() {
        return restoration != null ? restoration.preview() : result(requests, placement.environments(), null);
    }

    /** Needs a transaction that writes. The import's attachments are the caller's to store. */
    public ImportResult save() {
        if (restoration != null) {
            return restoration.save();
        }
        List<Request> saved = requests.stream().map(this::save).toList();
        List<Environment> environments = placement.environments().stream()
                .map(tables.environments()::create)
                .toList();
        if (!placement.global().equals(variables.global())) {
            tables.environments().update(placement.global());
        }
        folderAuth.created().ifPresent(tables.folders()::put);
        placement.spec().ifPresent(tables.specs()::put);
        return result(saved, environments, tables.changeId());
    }

    private Request save(Request request) {
        if (request.id().isEmpty()) {
            return tables.requests().create(request);
        }
        return updatedIds.contains(request.id()) ? tables.requests().update(request) : request;
    }

    private void take(String key, Request described) {
        if (!has(key)) {
            added.add(key);
            requests.add(folderAuth.inherit(described));
            return;
        }
        Request baseline = baseline(key).orElse(described);
        if (!baseline.equals(described)) {
            changed.add(key);
        }
        for (Request mine : linked.getOrDefault(key, List.of())) {
            Request merged = Fields.merge(
                    baseline,
                    described,
                    needsOwnAuth(mine, baseline, described) ? tables.withEffectiveAuth(mine) : mine,
                    Request.class,
                    path -> keptEdits.add(path + " of " + key));
            requests.add(merged);
            if (!merged.equals(mine)) {
                updatedIds.add(mine.id());
            }
        }
    }

    /** A request stops inheriting where the spec changes its auth, and its folder still has what the spec gave. */
    private boolean needsOwnAuth(Request mine, Request baseline, Request described) {
        return !baseline.auth().equals(described.auth())
                && tables.withEffectiveAuth(mine).auth().equals(baseline.auth());
    }

    /** Read only once a name clashes, since it takes every request. */
    private Set<String> variablesInUse() {
        if (variablesInUse == null) {
            variablesInUse = tables.variablesInUse(variables.all());
        }
        return variablesInUse;
    }

    private Optional<Request> baseline(String key) {
        return Optional.ofNullable(known).map(spec -> spec.baselines().get(key));
    }

    private ImportResult result(List<Request> shown, List<Environment> environments, @Nullable String changeId) {
        List<Warning> warnings = new ArrayList<>(imported.warnings());
        warnings.addAll(placement.warnings());
        folderAuth
                .shared()
                .filter(folder -> known == null)
                .ifPresent(folder -> warnings.add(new Warning("The folder " + folder
                        + " exists already. These requests are added to it, and none there is updated.")));
        if (!keptEdits.isEmpty()) {
            warnings.add(new Warning("This version changes what you have edited, and your edit was kept: "
                    + Texts.some(keptEdits) + "."));
        }
        if (!removed.isEmpty()) {
            warnings.add(new Warning("This version no longer has " + Texts.some(removed)
                    + ". The requests were kept; delete them if you don't need them."));
        }
        Masker masker = new Secrets(Variables.of(placement.variables())).masker();
        return new ImportResult(
                imported.format(),
                List.copyOf(shown),
                placement.variables().stream().map(masker::mask).toList(),
                environments.stream()
                        .map(environment -> environment.withVariables(environment.variables().stream()
                                .map(masker::mask)
                                .toList()))
                        .toList(),
                folderAuth.created().stream().toList(),
                new ImportResult.Changes(added, changed, removed),
                warnings,
                changeId);
    }
}
