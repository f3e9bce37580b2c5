package dev.dashbot.imports;

import dev.dashbot.http.Target;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Fits imported requests into a workspace: each origin becomes a global variable, and no variable that the user has set
 * is changed.
 */
public final class Placement {
    private final Variables existing;
    private final Map<String, Variable> effective;
    private final List<Variable> global;
    private final Set<Variable> used = new LinkedHashSet<>();
    private final Map<String, Variable> baseUrls = new HashMap<>();
    private final Set<String> takenNames;
    private final List<Warning> warnings = new ArrayList<>();

    public Placement(Variables existing) {
        this.existing = existing;
        effective = existing.effective();
        global = new ArrayList<>(existing.global().variables());
        takenNames = existing.all().stream().map(Variable::name).collect(Collectors.toCollection(HashSet::new));
        for (Variable variable : global) {
            if (variable.name().startsWith(Variable.BASE_URL_PREFIX)
                    && variable.equals(effective.get(variable.name()))) {
                baseUrls.putIfAbsent(variable.value(), variable);
            }
        }
    }

    /** The request with its origin as a variable. One whose origin holds variables or credentials stays as it is. */
    public Request place(Request request) {
        Target target = Target.tryParse(request.url())
                .filter(parsed -> parsed.userInfo().isEmpty())
                .orElse(null);
        if (target == null) {
            return request;
        }
        Variable baseUrl = baseUrls.computeIfAbsent(
                target.scheme() + "://" + target.authority(), origin -> newBaseUrl(target, origin));
        used.add(baseUrl);
        return request.toBuilder()
                .url("{{" + baseUrl.name() + "}}" + Target.afterOrigin(request.url()))
                .build();
    }

    /** Adds a variable that the import defines, unless the user has given it a value. */
    public void define(Variable variable) {
        Variable current = effective.get(variable.name());
        if (current == null || (current.value().isEmpty() && !variable.value().isEmpty() && global.remove(current))) {
            boolean isSecret = variable.secret() || (current != null && current.secret());
            add(new Variable(variable.name(), variable.value(), isSecret, variable.enabled()));
        } else if (!current.value().equals(variable.value())
                && !variable.value().isEmpty()) {
            warnings.add(new Warning(
                    "The variable %s has another value already, which was kept. Change it in its environment to use the imported one."
                            .formatted(variable.name())));
        }
    }

    /** The global environment with what was added. */
    public Environment global() {
        return existing.global().withVariables(global);
    }

    /** The variables that were added, and the base URLs that were there and are used. */
    public List<Variable> variables() {
        return List.copyOf(used);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private Variable newBaseUrl(Target target, String origin) {
        String stem = Variable.BASE_URL_PREFIX
                + target.authority()
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("[^A-Z0-9]+", "_")
                        .replaceAll("^_|_$", "");
        String name = stem;
        for (int number = 2; takenNames.contains(name); number++) {
            name = stem + "_V" + number;
        }
        return add(Variable.of(name, origin));
    }

    private Variable add(Variable variable) {
        global.add(variable);
        used.add(variable);
        takenNames.add(variable.name());
        return variable;
    }
}
