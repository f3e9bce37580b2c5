package dev.dashbot.server;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;

/**
 * Who was let in.
 *
 * @param name the access token's
 * @param cookie by which the token is known again
 */
record Caller(String name, String cookie, boolean metricsOnly) {
    /** Under which a request and its WebSocket keep their caller. */
    static final String ATTRIBUTE = "dashbot.caller";

    /** For a request that the {@link Gate} has asked a token of. */
    static Caller of(Context context) {
        return requireNonNull(context.attribute(ATTRIBUTE));
    }

    @Override
    public String toString() {
        return name;
    }
}
