package dev.dashbot.imports;

import dev.dashbot.base.Json;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits an import into the variables that exist. Each origin becomes a global variable, and an imported variable whose
 * name is taken gets another, so that no request reaches another API's host or takes its credentials.
 */
public final class Placement {
    private final Imported imported;
    private final Variables existing;
    private final @Nullable Spec known;
    private final Map<String, Variable> effective;
    private final List<Variable> global;
    private final Set<String> takenNames;
    private final Map<String, Variable> baseUrls = new HashMap<>();
    private final Map<String, String> renames = new HashMap<>();
    private final Map<String, Variable> pending = new LinkedHashMap<>();
    private final Map<String, Variable> madeForSpec = new LinkedHashMap<>();
    private final Map<String, Request> baselines = new LinkedHashMap<>();
    private final Set<Variable> used = new LinkedHashSet<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** {@code known} is what an earlier import of the same spec stored. */
    public Placement(Imported imported, Variables existing, @Nullable Spec known) {
        this.imported = imported;
        this.existing = existing;
        this.known = known;
        effective = existing.effective();
        global = new ArrayList<>(existing.global().variables());
        takenNames = Stream.concat(existing.all().stream(), imported.variables().stream())
                .map(Variable::name)
                .collect(Collectors.toCollection(HashSet::new));
        global.stream()
                .filter(variable -> variable.name().startsWith(Variable.BASE_URL_PREFIX)
                        && variable.equals(effective.get(variable.name())))
                .forEach(variable -> baseUrls.putIfAbsent(variable.value(), variable));
        if (known != null) {
            madeForSpec.putAll(known.variables());
            baselines.putAll(known.baselines());
        }
        if (imported.spec() == null) {
            imported.variables().forEach(this::renameIfAtOdds);
            imported.variables().forEach(this::define);
        } else {
            imported.variables().forEach(variable -> pending.put(variable.name(), variable));
        }
    }

    /** The request as it is to be saved. A spec's variables are added only once a placed request uses them. */
    public Request place(Request request) {
        if (!pending.isEmpty()) {
            defineUsedIn(Json.write(request));
        }
        Request placed = withBaseUrl(
                renames.isEmpty()
                        ? request
                        : Json.read(Json.mapTexts(Json.tree(request), this::renamed), Request.class));
        if (placed.operation() != null) {
            baselines.put(placed.operation().key(), placed);
        }
        return placed;
    }

    /** The global environment with what was added. */
    public Environment global() {
        return existing.global().withVariables(global);
    }

    /** The spec to store, with what has been placed so far. */
    public Optional<Spec> spec() {
        return Optional.ofNullable(imported.spec())
                .map(spec -> spec.withImported(Map.copyOf(madeForSpec), Map.copyOf(baselines)));
    }

    /** The variables that were added, and those that were there already and are used. */
    public List<Variable> variables() {
        return List.copyOf(used);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** An origin that holds variables or credentials stays as it is. */
    private Request withBaseUrl(Request request) {
        Target target = Target.tryParse(request.url())
                .filter(parsed -> parsed.userInfo().isEmpty())
                .orElse(null);
        if (target == null) {
            return request;
        }
        Variable baseUrl = baseUrls.computeIfAbsent(target.scheme() + "://" + target.authority(), origin -> {
            String host = target.authority()
                    .toUpperCase(Locale.ROOT)
                    .replaceAll("[^A-Z0-9]+", "_")
                    .replaceAll("^_|_$", "");
            return add(Variable.of(freeName(Variable.BASE_URL_PREFIX + host), origin));
        });
        used.add(baseUrl);
        return request.toBuilder()
                .url("{{" + baseUrl.name() + "}}" + Target.afterOrigin(request.url()))
                .build();
    }

    /** A script or an imported environment knows a variable by its name, which then has to stay. */
    private void renameIfAtOdds(Variable variable) {
        String name = variable.name();
        Variable current = effective.get(name);
        if (current == null
                || current.value().isEmpty()
                || current.value().equals(variable.value())
                || !variable.enabled()) {
            return;
        }
        if (variable.value().isEmpty()) {
            warn("The import uses the variable %s, which has a value here already. Check that it is meant for this API."
                    .formatted(name));
        } else if (imported.requests().isEmpty() || isKnownByName(name)) {
            warn(
                    "The variable %s has another value already, which was kept. Change it in its environment to use the imported one."
                            .formatted(name));
        } else {
            String other = global.stream()
                    .filter(twin -> twin.name().matches(Pattern.quote(name) + "_V\\d+")
                            && twin.value().equals(variable.value()))
                    .map(Variable::name)
                    .findFirst()
                    .orElseGet(() -> freeName(name));
            renames.put(name, other);
            warn("The variable %s has another value already, so the imported one is called %s.".formatted(name, other));
        }
    }

    private boolean isKnownByName(String name) {
        Pattern quoted = Pattern.compile("[\"'`]" + Pattern.quote(name) + "[\"'`]");
        return imported.environments().stream()
                        .flatMap(environment -> environment.variables().stream())
                        .anyMatch(variable ->
                                variable.name().equals(name) || variable.value().contains("{{" + name + "}}"))
                || imported.requests().stream()
                        .anyMatch(request -> quoted.matcher(request.preRequestScript() + request.postResponseScript())
                                .find());
    }

    private void define(Variable given) {
        Variable variable = new Variable(
                renames.getOrDefault(given.name(), given.name()),
                renamed(given.value()),
                given.secret(),
                given.enabled());
        Variable current = effective.get(variable.name());
        if (current == null && !global.contains(variable)) {
            add(variable);
        } else if (current != null && current.value().isEmpty() && variable.enabled() && global.contains(current)) {
            replace(
                    current,
                    new Variable(variable.name(), variable.value(), variable.secret() || current.secret(), true));
        }
    }

    private void defineUsedIn(String text) {
        for (String name : Filler.namesIn(text)) {
            Variable variable = pending.remove(name);
            if (variable != null) {
                defineUsedIn(variable.value());
                defineForSpec(variable.withValue(renamed(variable.value())));
            }
        }
    }

    /** A newer version of the spec changes a variable only while it has the value that the older one gave it. */
    private void defineForSpec(Variable given) {
        Variable earlier = known == null ? null : known.variables().get(given.name());
        boolean isTaken =
                existing.all().stream().anyMatch(variable -> variable.name().equals(given.name()));
        String name = earlier != null ? earlier.name() : isTaken ? freeName(given.name()) : given.name();
        Variable variable = new Variable(name, given.value(), given.secret(), true);
        if (!name.equals(given.name())) {
            renames.put(given.name(), name);
        }
        madeForSpec.put(given.name(), variable);
        Optional<Variable> current = existing.all().stream()
                .filter(other -> other.name().equals(name))
                .findFirst();
        if (current.isEmpty()) {
            add(variable);
        } else if (earlier != null && global.contains(earlier)) {
            replace(earlier, variable);
        } else {
            used.add(current.get());
        }
    }

    private String renamed(String text) {
        return Filler.rename(text, renames);
    }

    private String freeName(String stem) {
        String name = stem;
        for (int number = 2; !takenNames.add(name); number++) {
            name = stem + "_V" + number;
        }
        return name;
    }

    private Variable add(Variable variable) {
        global.add(variable);
        used.add(variable);
        return variable;
    }

    private void replace(Variable old, Variable variable) {
        global.set(global.indexOf(old), variable);
        used.add(variable);
    }

    private void warn(String message) {
        warnings.add(new Warning(message));
    }
}
