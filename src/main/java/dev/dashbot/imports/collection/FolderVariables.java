package dev.dashbot.imports.collection;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a folder sees. Dashbot has none below an environment, so a folder's become global ones. Where the
 * name is taken it becomes {@code Folder.name}, and the folder's requests are rewritten to use that.
 */
public final class FolderVariables {
    /** As deep as a send follows variables within variables. */
    private static final int MAX_DEPTH = 100;

    private static final int MAX_PREFIX_LENGTH = 40;

    private final Harvest harvest;
    private final @Nullable FolderVariables parent;
    private final String prefix;
    private final Map<String, Variable> own = new LinkedHashMap<>();
    private final Set<String> reserved;
    private final Map<String, Integer> repeats;
    private final Map<String, String> globalNames = new HashMap<>();

    private FolderVariables(
            Harvest harvest,
            @Nullable FolderVariables parent,
            String title,
            List<Variable> variables,
            Set<String> reserved) {
        this.harvest = harvest;
        this.parent = parent;
        this.reserved = reserved;
        this.repeats = parent == null ? new HashMap<>() : parent.repeats;
        String start = Texts.shorten(title, MAX_PREFIX_LENGTH);
        this.prefix = start.replaceAll("[^\\p{L}\\p{N}]+", "_") + ".";
        variables.stream()
                .filter(variable -> variable.enabled() || !own.containsKey(variable.name()))
                .forEachOrdered(variable -> own.put(variable.name(), variable));
    }

    /**
     * Defines a collection's own variables.
     *
     * @param reserved the names in its environments, which must not override a folder's variable
     */
    public static FolderVariables top(Harvest harvest, String title, List<Variable> variables, Set<String> reserved) {
        FolderVariables top = new FolderVariables(harvest, null, title, variables, reserved);
        top.own.keySet().forEach(name -> top.globalNames.put(name, top.freeName(name, false)));
        top.own.values().stream().map(top::rewrite).forEach(harvest::define);
        return top;
    }

    /** Defines a subfolder's variables. */
    public FolderVariables within(String title, List<Variable> variables) {
        List<Variable> enabled = variables.stream().filter(Variable::enabled).toList();
        variables.stream()
                .filter(variable -> !variable.enabled())
                .forEach(variable ->
                        harvest.note("Folder variables that are switched off were left out", variable.name()));
        if (enabled.isEmpty()) {
            return this;
        }
        FolderVariables inner = new FolderVariables(harvest, this, title, enabled, reserved);
        inner.own.keySet().forEach(name -> inner.globalName(name, 0));
        return inner;
    }

    /** The text with its references under the names that they have in Dashbot. */
    public String rewrite(String text) {
        return References.rename(text, name -> globalName(name, 0));
    }

    public Variable rewrite(Variable variable) {
        return new Variable(
                globalName(variable.name(), 0),
                rewrite(variable.value()),
                variable.secret(),
                variable.enabled(),
                variable.json());
    }

    /** An outer variable whose value uses one that this folder overrides is defined again for this folder. */
    private String globalName(String name, int depth) {
        FolderVariables outer = parent;
        if (outer == null || globalNames.containsKey(name) || depth > MAX_DEPTH) {
            return globalNames.getOrDefault(name, name);
        }
        String inherited = outer.globalName(name, depth);
        globalNames.put(name, inherited);
        FolderVariables owner = this;
        while (!owner.own.containsKey(name) && owner.parent != null) {
            harvest.count(1);
            owner = owner.parent;
        }
        Variable variable = owner.own.get(name);
        if (variable == null || !variable.enabled()) {
            return inherited;
        }
        harvest.count((long) name.length() + variable.value().length());
        // A value that names its own variable means the one that it overrides.
        String overridden = owner.parent == null ? inherited : owner.parent.globalName(name, depth);
        String value = valueHere(variable, overridden, depth);
        if (!own.containsKey(name) && value.equals(outer.valueHere(variable, overridden, depth))) {
            return inherited;
        }
        String global = define(variable.withValue(value));
        globalNames.put(name, global);
        return global;
    }

    private String valueHere(Variable variable, String overridden, int depth) {
        return References.rename(
                variable.value(), name -> name.equals(variable.name()) ? overridden : globalName(name, depth + 1));
    }

    private String define(Variable variable) {
        boolean isReserved = reserved.contains(variable.name());
        if (!isReserved
                && harvest.variable(variable.name()).filter(variable::equals).isPresent()) {
            return variable.name();
        }
        String name = freeName(variable.name(), isReserved);
        harvest.define(new Variable(name, variable.value(), variable.secret(), true, variable.json()));
        return name;
    }

    private String freeName(String name, boolean isReserved) {
        if (!isReserved && harvest.variable(name).isEmpty()) {
            return name;
        }
        String free = prefix + name;
        while (harvest.variable(free).isPresent() || reserved.contains(free)) {
            free = prefix + name + "_" + (repeats.merge(prefix + name, 1, Integer::sum) + 1);
        }
        harvest.note(
                "Variables that differ from folder to folder became global ones under new names, which the requests use and the scripts don't",
                free);
        return free;
    }
}
