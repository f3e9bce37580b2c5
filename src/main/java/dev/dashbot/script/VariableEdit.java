package dev.dashbot.script;

import dev.dashbot.secret.CredentialNames;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One variable that a script set or unset. Edits are saved one by one, so that sends at the same time keep each other's.
 *
 * @param value null to unset it
 * @param isCredential whether the value is known to be one, which makes the variable secret
 */
public record VariableEdit(
        String environmentId, String name, @Nullable String value, boolean json, boolean isCredential) {
    public VariableEdit(String environmentId, String name, @Nullable String value, boolean json) {
        this(environmentId, name, value, json, false);
    }

    /** The same edit, marked if its value is one of these credentials. */
    public VariableEdit judgedBy(Secrets secrets) {
        return new VariableEdit(environmentId, name, value, json, value != null && secrets.isCredential(value));
    }

    /** A secret variable stays so, and a new one is secret if its name says so. Unsetting spares a disabled one. */
    Environment applyTo(Environment environment) {
        if (value == null) {
            return environment.withVariables(environment.variables().stream()
                    .filter(variable -> !(variable.enabled() && variable.name().equals(name)))
                    .toList());
        }
        if (isCredential) {
            return environment.with(new Variable(name, value, true, true, json));
        }
        return environment.withValue(name, value, CredentialNames.isCredential(name), json);
    }

    /** The environment with those of the edits that are its own. */
    public static Environment applyAll(List<VariableEdit> edits, Environment environment) {
        Environment edited = environment;
        for (VariableEdit edit : edits) {
            edited = edit.environmentId.equals(environment.id()) ? edit.applyTo(edited) : edited;
        }
        return edited;
    }
}
