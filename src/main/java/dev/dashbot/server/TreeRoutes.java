package dev.dashbot.server;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.dashbot.store.RequestTree;
import dev.dashbot.store.Store;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Renaming, moving, copying and deleting in the tree of requests. Each call is one change that can be undone. */
record TreeRoutes(Store store) {
    record Place(
            @JsonSetter(nulls = Nulls.SET) @Nullable String name,
            @JsonSetter(nulls = Nulls.SET) @Nullable String folder) {}

    record Paths(String path, String to) {}

    void register(Api api) {
        api.post("/requests/{id}/move", input -> {
            Place place = input.body(Place.class);
            return change(tree -> tree.place(input.id(), place.name(), place.folder()));
        });
        api.create("/requests/{id}/duplicate", input -> change(tree -> tree.duplicateRequest(input.id())));
        api.create("/folders", input -> {
            Paths paths = input.body(Paths.class);
            return change(tree -> tree.createFolder(paths.path()));
        });
        api.post("/folders/move", input -> {
            Paths paths = input.body(Paths.class);
            return change(tree -> tree.moveFolder(paths.path(), paths.to()));
        });
        api.create("/folders/duplicate", input -> {
            Paths paths = input.body(Paths.class);
            return change(tree -> tree.duplicateFolder(paths.path()));
        });
        api.delete(
                "/folders",
                input -> change(tree -> tree.deleteFolder(input.query("path").orElse(""))));
    }

    private Object change(Function<RequestTree, Object> work) {
        return store.writeUndoably(tables -> work.apply(new RequestTree(tables)));
    }
}
