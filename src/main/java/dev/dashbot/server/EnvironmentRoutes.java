package dev.dashbot.server;

import dev.dashbot.services.Services;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.DynamicVariables;
import dev.dashbot.workspace.Environment;
import java.util.Map;

/** Environments. */
record EnvironmentRoutes(Services services) {
    void register(Api api) {
        Store store = services.store();
        api.get(
                "/environments",
                input -> store.read(tables -> tables.environments().list(input.range())));
        api.get("/dynamic-variables", input -> new Page<>(DynamicVariables.examples(), null));
        api.create("/environments", this::create);
        api.get(
                "/environments/{id}",
                input -> store.read(tables -> tables.environments().get(input.id())));
        api.put("/environments/{id}", this::replace);
        api.delete(
                "/environments/{id}",
                input -> Map.of(
                        "changeId",
                        store.writeUndoably(tables -> tables.environments().delete(input.id()))));
    }

    private Environment create(Input input) {
        Environment environment = input.body(Environment.class);
        return services.store().write(tables -> tables.environments().create(environment));
    }

    private Environment replace(Input input) {
        Environment environment = input.body(Environment.class).withIdentity(input.id(), input.expectedRevision());
        return services.store().write(tables -> tables.environments().update(environment));
    }
}
