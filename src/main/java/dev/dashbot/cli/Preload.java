package dev.dashbot.cli;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.workspace.Environment;
import dev.dashbot.base.Json;
import java.util.List;
import dev.dashbot.workspace.Request;
import dev.dashbot.secret.Sealer;
/**
 * Has a second core load the JSON library and the cipher, while the first reads the arguments and opens the database.
 * Nearly every command needs both next.
 */
final class Preload {
    private Preload() {}

    static void start() {
        new DaemonThreads("preload").newThread(Preload::load).start();
    }

    private static void load() {
        Json.read(Json.write(new Environment("", 0, "", List.of())), Environment.class);
        Json.read(Json.write(Request.builder().build()), Request.class);
        new Sealer("a key that seals nothing of worth").seal("");
    }
}
