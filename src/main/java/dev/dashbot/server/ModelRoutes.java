package dev.dashbot.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.assistant.ModelSetup;
import dev.dashbot.base.Json;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.SavedModel;
import java.util.function.Function;
import java.util.function.Supplier;

/** Setting up a model. The POSTs take a choice that need not be saved, and are the only ones here to call a provider. */
record ModelRoutes(Store store, ModelSetup setup) {
    void register(Api api) {
        api.get("/model/setup", input -> setup.overview());
        api.slowPost("/model/list", input -> withChoice(input, setup::list));
        api.slowPost("/model/test", input -> withChoice(input, setup::test));
    }

    private Supplier<Object> withChoice(Input input, Function<SavedModel, Object> ask) {
        ObjectNode given = input.body(ObjectNode.class);
        SavedModel saved = store.read(tables -> tables.settings().model());
        SavedModel choice = given.isEmpty()
                ? saved
                : setup.complete(Json.read(given, SavedModel.class), given.has("apiKey"), saved);
        return () -> ask.apply(choice);
    }
}
