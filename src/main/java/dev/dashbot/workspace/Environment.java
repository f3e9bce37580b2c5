package dev.dashbot.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A named set of variables. The global one always exists, and the active one overrides it. */
public record Environment(String id, long revision, String name, List<Variable> variables)
        implements Revisioned<Environment> {
    public static final String GLOBAL = "global";

    public Environment {
        variables = List.copyOf(variables);
    }

    @Override
    public Environment withIdentity(String id, long revision) {
        return new Environment(id, revision, name, variables);
    }

    public Environment withVariables(List<Variable> variables) {
        return new Environment(id, revision, name, variables);
    }

    /** The last enabled variable of that name, else the last disabled one. */
    public Optional<Variable> variable(String name) {
        return Optional.of(indexOf(name)).filter(index -> index >= 0).map(variables::get);
    }

    /** Replaces the {@link #variable} of that name, or adds it. */
    public Environment with(Variable variable) {
        List<Variable> changed = new ArrayList<>(variables);
        int index = indexOf(variable.name());
        if (index < 0) {
            changed.add(variable);
        } else {
            changed.set(index, variable);
        }
        return withVariables(changed);
    }

    /** Gives the variable a value and enables it. One that exists stays as secret as it was. */
    public Environment withValue(String name, String value, boolean isSecretIfNew, boolean json) {
        boolean isSecret = variable(name).map(Variable::secret).orElse(isSecretIfNew);
        return with(new Variable(name, value, isSecret, true, json));
    }

    private int indexOf(String name) {
        return IntStream.range(0, variables.size())
                .filter(index -> variables.get(index).name().equals(name))
                .reduce((earlier, later) -> variables.get(earlier).enabled()
                                && !variables.get(later).enabled()
                        ? earlier
                        : later)
                .orElse(-1);
    }
}
