package dev.dashbot.imports.openapi.body;

import dev.dashbot.workspace.Body;

/** A body with its Content-Type, which is empty if there is no body. */
public record Payload(Body body, String contentType) {
    static final Payload NONE = new Payload(Body.NONE, "");
}
