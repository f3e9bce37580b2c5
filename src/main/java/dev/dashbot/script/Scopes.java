package dev.dashbot.script;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables as the scripts of one send or one run see and change them. Nothing is saved from here. Not for several
 * threads.
 */
public final class Scopes {
    /** Each wins over those before it. */
    enum Scope {
        @JsonProperty("global")
        GLOBAL,
        /** The global environment, unless a run keeps a collection's variables apart. */
        @JsonProperty("collection")
        COLLECTION,
        /** The active environment, or the global one if none is. */
        @JsonProperty("environment")
        ENVIRONMENT,
        /** The row of a run's iteration. */
        @JsonProperty("data")
        DATA,
        /** Reading goes on into the others. */
        @JsonProperty("local")
        LOCAL
    }

    /** Of the credentials that are remembered. A loop could replace millions. */
    private static final int MAX_REPLACED = 1000;

    private static final int MAX_CREDENTIAL_LENGTH = 16_000;
    private static final Environment EMPTY = new Environment("local", 0, "", List.of());

    private final Set<Variable> replaced = new LinkedHashSet<>();
    private final Map<List<String>, VariableEdit> edits = new LinkedHashMap<>();
    /** The scopes that are never saved. */
    private final Map<Scope, Environment> unsaved = new EnumMap<>(Map.of(Scope.DATA, EMPTY, Scope.LOCAL, EMPTY));

    private Environment overrides;
    private Variables stored;
    private @Nullable Variables inForce;

    public Scopes(Variables stored) {
        this(stored, null, List.of());
    }

    /**
     * For a run.
     *
     * @param collection null where a collection's variables are the global ones
     * @param overrides these win in every scope, and follow what scripts set or unset in any
     */
    public Scopes(Variables stored, @Nullable List<Variable> collection, List<Variable> overrides) {
        this.stored = stored;
        this.overrides = EMPTY.withVariables(overrides);
        if (collection != null) {
            unsaved.put(Scope.COLLECTION, EMPTY.withVariables(collection));
        }
    }

    /** What fills {@code {{variables}}}: all scopes as edited. */
    public Variables inForce() {
        if (inForce == null) {
            Environment global = joined(stored.global(), unsaved.getOrDefault(Scope.COLLECTION, EMPTY));
            Environment top =
                    joined(requireNonNullElse(stored.active(), EMPTY), home(Scope.DATA), home(Scope.LOCAL), overrides);
            inForce = new Variables(global, top.equals(EMPTY) ? null : top);
        }
        return inForce;
    }

    /** The last edit of each stored variable since the previous call. */
    public List<VariableEdit> takeEdits() {
        List<VariableEdit> taken = List.copyOf(edits.values());
        edits.clear();
        return taken;
    }

    /** The credentials that scripts overwrote or unset since the previous call, and may have printed before. */
    public List<Variable> takeReplaced() {
        List<Variable> taken = List.copyOf(replaced);
        replaced.clear();
        return taken;
    }

    /** Takes in what others have saved meanwhile. What is never saved stays. */
    public void refresh(Variables current) {
        if (!current.equals(stored)) {
            stored = current;
            inForce = null;
        }
    }

    /** Begins an iteration with its row of data. */
    public void useData(List<Variable> row) {
        unsaved.put(Scope.DATA, EMPTY.withVariables(row));
        inForce = null;
    }

    Optional<String> activeName() {
        return Optional.ofNullable(stored.active()).map(Environment::name).filter(name -> !name.isEmpty());
    }

    /** Whether the scope is the global environment that all collections share. */
    boolean isShared(Scope scope) {
        return home(scope).id().equals(Environment.GLOBAL) && !unsaved.containsKey(Scope.COLLECTION);
    }

    /** A scope lists an override only if it is the environment, or has one of that name itself. */
    Map<String, Variable> visible(Scope scope) {
        if (scope == Scope.LOCAL) {
            return inForce().effective();
        }
        Map<String, Variable> visible = new Variables(home(scope), null).effective();
        overrides.variables().stream()
                .filter(variable -> scope == Scope.ENVIRONMENT || visible.containsKey(variable.name()))
                .forEach(variable -> visible.put(variable.name(), variable));
        return visible;
    }

    void set(Scope scope, String name, String value, boolean json) {
        edit(scope, new VariableEdit(home(scope).id(), name, value, json));
    }

    void unset(Scope scope, String name) {
        boolean isGiven = scope == Scope.ENVIRONMENT && overrides.variable(name).isPresent();
        if (isGiven || home(scope).variable(name).isPresent()) {
            edit(scope, new VariableEdit(home(scope).id(), name, null, false));
        }
    }

    private void edit(Scope scope, VariableEdit edit) {
        Environment home = home(scope);
        home.variable(edit.name()).ifPresent(this::remember);
        overrides.variable(edit.name()).ifPresent(old -> {
            remember(old);
            overrides = new VariableEdit(overrides.id(), edit.name(), edit.value(), edit.json()).applyTo(overrides);
        });
        if (!unsaved.containsKey(scope)) {
            stored = stored.with(edit.applyTo(home));
            edits.put(List.of(edit.environmentId(), edit.name()), edit);
        } else if (edit.value() != null && isSecret(edit.name())) {
            unsaved.put(scope, home.withValue(edit.name(), edit.value(), true, edit.json()));
        } else {
            unsaved.put(scope, edit.applyTo(home));
        }
        inForce = null;
    }

    private boolean isSecret(String name) {
        return inForce().all().stream()
                .anyMatch(variable -> variable.secret()
                        && variable.enabled()
                        && variable.name().equals(name));
    }

    private void remember(Variable old) {
        boolean isCredential = old.secret() || CredentialNames.isCredential(old.name());
        if (isCredential && replaced.size() < MAX_REPLACED && old.value().length() <= MAX_CREDENTIAL_LENGTH) {
            replaced.add(old);
        }
    }

    private Environment home(Scope scope) {
        return scope == Scope.ENVIRONMENT
                ? requireNonNullElse(stored.active(), stored.global())
                : unsaved.getOrDefault(scope, stored.global());
    }

    /** All their variables, under the first one's name. */
    private static Environment joined(Environment... layers) {
        return layers[0].withVariables(Arrays.stream(layers)
                .flatMap(layer -> layer.variables().stream())
                .toList());
    }
}
