package dev.dashbot.server;

import dev.dashbot.services.Changes;
import dev.dashbot.services.Services;

/** Who changed what, and undo. */
record ChangeRoutes(Services services) {
    void register(Api api) {
        api.get(
                "/changes",
                input -> new Changes(services).list(input.query("author").orElse(""), input.range()));
        api.post("/changes/{id}/undo", input -> services.undo().undo(input.id()));
    }
}
