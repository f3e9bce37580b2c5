package dev.dashbot.send;

import dev.dashbot.script.VariableEdit;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Variables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The workspace's variables under a chosen environment, with values that hold for the moment and are never saved.
 * Scripts' edits are saved as in any send, and win over those values. Not for several threads.
 */
public final class ChosenVariables implements VariableStore {
    private final Store store;
    private final @Nullable String environmentId;
    private final Map<String, String> values;

    /** {@code environmentId} is null for the active environment. */
    public ChosenVariables(Store store, @Nullable String environmentId, Map<String, String> values) {
        this.store = store;
        this.environmentId = environmentId;
        this.values = new LinkedHashMap<>(values);
    }

    @Override
    public Variables read() {
        Variables variables = store.read(this::stored);
        for (Map.Entry<String, String> value : values.entrySet()) {
            String name = value.getKey();
            variables = variables.with(
                    variables.home(name).withValue(name, value.getValue(), CredentialNames.isCredential(name), false));
        }
        return variables;
    }

    @Override
    public void save(List<VariableEdit> edits) {
        edits.forEach(edit -> values.remove(edit.name()));
        VariableStore.of(store).save(edits);
    }

    private Variables stored(Tables tables) {
        if (environmentId == null) {
            return tables.variables();
        }
        return new Variables(
                tables.environments().get(Environment.GLOBAL),
                environmentId.equals(Environment.GLOBAL)
                        ? null
                        : tables.environments().get(environmentId));
    }
}
