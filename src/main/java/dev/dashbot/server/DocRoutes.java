package dev.dashbot.server;

import dev.dashbot.doc.Documenter;

/** Documentation as Markdown, with no model. */
record DocRoutes(Documenter documenter) {
    void register(Api api) {
        api.get("/requests/{id}/doc", input -> documenter.request(input.id()));
        api.get(
                "/doc",
                input -> documenter
                        .folder(input.query("folder").orElse("").replaceAll("^/|/$", ""))
                        .whole());
    }
}
