package dev.dashbot.server;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.assistant.ModelSetup;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.store.SettingsTable;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.SavedModel;
import org.jspecify.annotations.Nullable;

/** The workspace's settings, and those of its folders. A model's key goes in and never comes out. */
record SettingsRoutes(Store store, ModelSetup setup) {
    record Settings(@Nullable String activeEnvironment, boolean responseBodyInPrompts, ShownModel model) {}

    record ShownModel(String provider, String name, String url, boolean hasKey) {}

    record Patch(
            @JsonSetter(nulls = Nulls.SET) @Nullable String activeEnvironment,
            @Nullable Boolean responseBodyInPrompts,
            @Nullable SavedModel model) {}

    void register(Api api) {
        api.get("/settings", input -> store.read(SettingsRoutes::settings));
        api.patch("/settings", this::change);
        api.get("/folders", input -> store.read(tables -> tables.folders().list(input.range())));
        api.put("/folders", this::saveFolder);
    }

    private Settings change(Input input) {
        ObjectNode given = input.body(ObjectNode.class);
        Patch patch = Json.read(given, Patch.class);
        return store.write(tables -> {
            SettingsTable settings = tables.settings();
            if (given.has("activeEnvironment")) {
                settings.activate(patch.activeEnvironment());
            }
            if (patch.responseBodyInPrompts() != null) {
                settings.setResponseBodyInPrompts(patch.responseBodyInPrompts());
            }
            if (given.has("model")) {
                SavedModel model = setup.complete(
                        requireNonNullElse(patch.model(), SavedModel.NONE),
                        given.path("model").has("apiKey"),
                        settings.model());
                settings.setModel(model);
            }
            return settings(tables);
        });
    }

    private Folder saveFolder(Input input) {
        Folder given = input.body(Folder.class);
        if (given.path().isBlank()) {
            throw Problem.invalid(
                    "invalid_field",
                    "The folder has no \"path\". Give it as a request's \"folder\" has it, such as Shop/Users.");
        }
        Folder folder = Folder.of(given.path(), given.auth());
        return store.write(tables -> tables.folders().put(folder.withIdentity(folder.id(), given.revision())));
    }

    private static Settings settings(Tables tables) {
        SettingsTable settings = tables.settings();
        SavedModel model = settings.model();
        return new Settings(
                settings.activeEnvironment().map(Environment::id).orElse(null),
                settings.responseBodyInPrompts(),
                new ShownModel(
                        model.provider(),
                        model.name(),
                        model.url(),
                        !model.apiKey().isEmpty()));
    }
}
