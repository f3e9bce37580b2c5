package dev.dashbot.send;

import dev.dashbot.script.VariableEdit;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Variables;
import java.util.List;

/** Where a send's variables come from, and where its scripts' edits go. */
public interface VariableStore {
    Variables read();

    void save(List<VariableEdit> edits);

    /** One whose edits reach nothing else. Not for several threads. */
    static VariableStore inMemory(Variables start) {
        return new VariableStore() {
            private Variables variables = start;

            @Override
            public Variables read() {
                return variables;
            }

            @Override
            public void save(List<VariableEdit> edits) {
                for (Environment environment : variables.environments()) {
                    variables = variables.with(VariableEdit.applyAll(edits, environment));
                }
            }
        };
    }

    /** The workspace's. An edit of an environment that has been deleted meanwhile is let go. */
    static VariableStore of(Store store) {
        return new VariableStore() {
            @Override
            public Variables read() {
                return store.read(Tables::variables);
            }

            @Override
            public void save(List<VariableEdit> edits) {
                store.write(tables -> {
                    for (Environment environment : tables.environments().all()) {
                        Environment edited = VariableEdit.applyAll(edits, environment);
                        if (!edited.equals(environment)) {
                            tables.environments().update(edited);
                        }
                    }
                    return tables.changeId();
                });
            }
        };
    }
}
