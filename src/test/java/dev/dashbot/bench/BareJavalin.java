package dev.dashbot.bench;

import io.javalin.Javalin;

/** The least that a Javalin server can do, as the measure for Dashbot's start. */
public final class BareJavalin {
    private BareJavalin() {}

    public static void main(String[] arguments) {
        Javalin server = Javalin.create(config -> config.routes.get("/health", context -> context.result("ok")))
                .start("127.0.0.1", 0);
        System.out.println("Javalin is ready at http://127.0.0.1:" + server.port());
    }
}
