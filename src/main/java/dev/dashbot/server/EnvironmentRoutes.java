package dev.dashbot.server;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.services.Services;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Environments, and the setting that makes one active. */
record EnvironmentRoutes(Services services) {
    record Settings(@JsonSetter(nulls = Nulls.SET) @Nullable String activeEnvironment) {}

    void register(Api api) {
        Store store = services.store();
        api.get(
                "/environments",
                input -> store.read(tables -> tables.environments().list(input.range())));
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
        api.get("/settings", input -> store.read(EnvironmentRoutes::settings));
        api.patch("/settings", this::changeSettings);
    }

    private Environment create(Input input) {
        Environment environment = input.body(Environment.class);
        return services.store().write(tables -> tables.environments().create(environment));
    }

    private Environment replace(Input input) {
        Environment environment = input.body(Environment.class).withIdentity(input.id(), input.expectedRevision());
        return services.store().write(tables -> tables.environments().update(environment));
    }

    private Settings changeSettings(Input input) {
        ObjectNode patch = input.body(ObjectNode.class);
        Settings given = Json.read(patch, Settings.class);
        return services.store().write(tables -> {
            if (patch.has("activeEnvironment")) {
                tables.settings().activate(given.activeEnvironment());
            }
            return settings(tables);
        });
    }

    private static Settings settings(Tables tables) {
        return new Settings(
                tables.settings().activeEnvironment().map(Environment::id).orElse(null));
    }
}
