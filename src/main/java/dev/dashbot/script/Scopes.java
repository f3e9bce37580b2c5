package dev.dashbot.script;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The variables as one send's scripts see and change them. Nothing is saved from here. Not for several threads. */
public final class Scopes {
    enum Scope {
        /** The active environment, or the global one if none is. */
        @JsonProperty("environment")
        ENVIRONMENT,
        @JsonProperty("global")
        GLOBAL,
        /** Never saved. Reading goes on into the other two. */
        @JsonProperty("local")
        LOCAL
    }

    /** Of the credentials that are remembered. A loop could replace millions. */
    private static final int MAX_REPLACED = 1000;

    private static final int MAX_CREDENTIAL_LENGTH = 16_000;

    private final Set<Variable> replaced = new LinkedHashSet<>();
    private final Map<List<String>, VariableEdit> edits = new LinkedHashMap<>();
    private Environment local = new Environment("local", 0, "", List.of());
    private Variables stored;

    public Scopes(Variables stored) {
        this.stored = stored;
    }

    /** What fills {@code {{variables}}}: the stored ones as edited, under the local ones. */
    public Variables inForce() {
        if (local.variables().isEmpty()) {
            return stored;
        }
        Environment top = requireNonNullElse(stored.active(), local.withVariables(List.of()));
        return new Variables(
                stored.global(),
                top.withVariables(Stream.concat(top.variables().stream(), local.variables().stream())
                        .toList()));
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

    /** Takes in what others have saved meanwhile. Local variables stay. */
    public void refresh(Variables current) {
        stored = current;
    }

    Optional<String> activeName() {
        return Optional.ofNullable(stored.active()).map(Environment::name);
    }

    Map<String, Variable> visible(Scope scope) {
        return (scope == Scope.LOCAL ? inForce() : new Variables(home(scope), null)).effective();
    }

    void set(Scope scope, String name, String value, boolean json) {
        edit(scope, new VariableEdit(home(scope).id(), name, value, json));
    }

    void unset(Scope scope, String name) {
        if (home(scope).variable(name).isPresent()) {
            edit(scope, new VariableEdit(home(scope).id(), name, null, false));
        }
    }

    private void edit(Scope scope, VariableEdit edit) {
        home(scope).variable(edit.name()).ifPresent(this::remember);
        if (scope == Scope.LOCAL && edit.value() != null && isStoredSecret(edit.name())) {
            local = local.withValue(edit.name(), edit.value(), true, edit.json());
        } else if (scope == Scope.LOCAL) {
            local = edit.applyTo(local);
        } else {
            stored = stored.with(edit.applyTo(home(scope)));
            edits.put(List.of(edit.environmentId(), edit.name()), edit);
        }
    }

    private boolean isStoredSecret(String name) {
        return Optional.ofNullable(stored.effective().get(name))
                .filter(Variable::secret)
                .isPresent();
    }

    private void remember(Variable old) {
        boolean isCredential = old.secret() || CredentialNames.isCredential(old.name());
        if (isCredential && replaced.size() < MAX_REPLACED && old.value().length() <= MAX_CREDENTIAL_LENGTH) {
            replaced.add(old);
        }
    }

    private Environment home(Scope scope) {
        return switch (scope) {
            case ENVIRONMENT -> requireNonNullElse(stored.active(), stored.global());
            case GLOBAL -> stored.global();
            case LOCAL -> local;
        };
    }
}
