package dev.dashbot.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables in force: the global environment's, under the active one's. */
public record Variables(Environment global, @Nullable Environment active) {
    public static Variables of(List<Variable> global) {
        return new Variables(new Environment(Environment.GLOBAL, 1, "Global", global), null);
    }

    /** Every variable of both environments, the overridden and the disabled ones too. */
    public List<Variable> all() {
        return environments().stream()
                .flatMap(environment -> environment.variables().stream())
                .toList();
    }

    /** The global environment, then the active one if there is one. */
    public List<Environment> environments() {
        return active == null ? List.of(global) : List.of(global, active);
    }

    /** The enabled variables by name. Where a name repeats, the last wins. */
    public Map<String, Variable> effective() {
        Map<String, Variable> byName = new LinkedHashMap<>();
        all().stream().filter(Variable::enabled).forEach(variable -> byName.put(variable.name(), variable));
        return byName;
    }

    /** Where setting a variable takes effect: where it is enabled, else where it is disabled, else the active environment. */
    public Environment home(String name) {
        if (active == null) {
            return global;
        }
        Optional<Variable> own = active.variable(name);
        boolean isGlobal = global.variable(name)
                .filter(variable ->
                        own.isEmpty() || (variable.enabled() && !own.get().enabled()))
                .isPresent();
        return isGlobal ? global : active;
    }

    /** Swaps in an edit of the global or the active environment. */
    public Variables with(Environment edited) {
        return edited.id().equals(Environment.GLOBAL) ? new Variables(edited, active) : new Variables(global, edited);
    }
}
