package dev.dashbot.workspace;

import java.util.List;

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
}
