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
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits an import into the variables that exist. Each origin becomes a global variable, and an imported variable whose
 * name is taken gets another, so that no request reaches another API's host or takes its credentials.
 */
public final class Placement {
    /** A script's call that names a variable, such as {@code pm.environment.get("token")}. */
    private static final Pattern SCRIPT_ACCESS = Pattern.compile(
            "((?:(?:[vV]ariables|[eE]nvironment|globals)\\.(?:get|set|has|unset)|\\w{0,20}Variable)\\(\\s*[\"'`])([^\"'`]+)");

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

    /** {@code known} is what an earlier import of the same spec stored, and {@code isInUse} knows the variables that saved requests need. */
    public Placement(Imported imported, Variables existing, @Nullable Spec known, Predicate<String> isInUse) {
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
            Clashes clashes = new Clashes(imported, effective, isInUse, this::freeName);
            renames.putAll(clashes.renames());
            warnings.addAll(clashes.warnings());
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
        Request placed = withBaseUrl(renames.isEmpty() ? request : renamed(request));
        if (placed.operation() != null) {
            baselines.put(placed.operation().key(), placed);
        }
        return placed;
    }

    /** The global environment with what was added. */
    public Environment global() {
        return existing.global().withVariables(global);
    }

    /** The import's environments, which follow its variables' new names. */
    public List<Environment> environments() {
        return imported.environments().stream()
                .map(environment -> environment.withVariables(
                        environment.variables().stream().map(this::renamed).toList()))
                .toList();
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

    private void define(Variable given) {
        Variable variable = renamed(given);
        Variable current = effective.get(variable.name());
        if (current == null
                && (variable.enabled() || !existing.global().variables().contains(variable))) {
            add(variable);
        } else if (current != null && current.value().isEmpty() && variable.enabled() && global.contains(current)) {
            replace(
                    current,
                    new Variable(
                            variable.name(),
                            variable.value(),
                            variable.secret() || current.secret(),
                            true,
                            variable.json()));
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
        String name = earlier != null
                ? earlier.name()
                : existingNamed(given.name()).isPresent() ? freeName(given.name()) : given.name();
        Variable variable = new Variable(name, given.value(), given.secret(), true);
        if (!name.equals(given.name())) {
            renames.put(given.name(), name);
        }
        madeForSpec.put(given.name(), variable);
        Optional<Variable> current = existingNamed(name);
        if (current.isEmpty()) {
            add(variable);
        } else if (earlier != null && global.contains(earlier)) {
            replace(earlier, variable);
        } else {
            used.add(current.get());
        }
    }

    private Optional<Variable> existingNamed(String name) {
        return existing.all().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    private Request renamed(Request request) {
        Request renamed = Json.read(Json.mapTexts(Json.tree(request), this::renamed), Request.class);
        return renamed.toBuilder()
                .scripts(renamedInScript(renamed.preRequestScript()), renamedInScript(renamed.postResponseScript()))
                .build();
    }

    private String renamedInScript(String script) {
        return SCRIPT_ACCESS
                .matcher(script)
                .replaceAll(access -> Matcher.quoteReplacement(
                        access.group(1) + renames.getOrDefault(access.group(2), access.group(2))));
    }

    private Variable renamed(Variable variable) {
        return new Variable(
                renames.getOrDefault(variable.name(), variable.name()),
                renamed(variable.value()),
                variable.secret(),
                variable.enabled(),
                variable.json());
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
}
