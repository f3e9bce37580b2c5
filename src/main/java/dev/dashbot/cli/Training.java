package dev.dashbot.cli;

import dev.dashbot.base.Resources;
import dev.dashbot.base.TempFolder;
import dev.dashbot.server.Server;
import dev.dashbot.server.ServerOptions;
import dev.dashbot.services.Services;
import dev.dashbot.store.Sqlite;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Does a little of everything in a workspace of its own, so that the JVM can archive the classes that real work needs.
 * scripts/launch.sh runs it. It calls no model, and no server but the one that it starts on loopback.
 */
public final class Training {
    private static final String TOKEN = "training-token-0123456789";

    private static final String COLLECTION = """
        {"info": {"name": "Health", "schema": "https://schema.getpostman.com/json/collection/v2.1.0/collection.json"},
         "item": [{"name": "Health", "request": "%s/health", "event": [
           {"listen": "prerequest", "script": {"exec": ["pm.environment.set('now', Date.now())"]}},
           {"listen": "test", "script": {"exec": ["pm.test('is up', () => pm.response.to.have.status(200))"]}}]}]}
        """;

    private final Shell shell;

    private Training(Path folder) {
        Map<String, String> variables =
                Map.of("DASHBOT_DATA", folder.resolve("data").toString(), "DASHBOT_PROVIDER", "none");
        Output output = new Output(System.out, () -> false, variables);
        shell = new Shell(variables, folder, InputStream.nullInputStream(), output, output);
    }

    /** The argument is the folder of the archives, where SQLite's native library is put too. */
    public static void main(String[] arguments) throws IOException {
        Sqlite.unpackLibrary(Path.of(arguments[0]));
        try (TempFolder folder = TempFolder.create("dashbot-training")) {
            new Training(folder.path()).run();
        }
        System.exit(0);
    }

    private void run() throws IOException {
        try (Services services = new SettingFlags(shell.variables()).openServices(false);
                Server server = new Server(services, new ServerOptions("127.0.0.1", 0, TOKEN, List.of()))) {
            String curl =
                    "curl %s/api/v1/requests -H 'Authorization: Bearer %s' --json '{\"name\":\"Health\",\"url\":\"%s/health\"}'"
                            .formatted(server.url(), TOKEN, server.url());
            String call = file("call.sh", curl);
            command("import", call);
            command("import", file("spec.yaml", Resources.text("schemas/openapi.yaml")), "--dry-run", "--json");
            String id = services.store()
                    .read(tables -> tables.requests().all())
                    .get(0)
                    .id();
            command("list");
            command("send", id);
            command("ask", "--task", "explain", "--request", id);
            command("code", id, "--language", "curl");
            command("export", "--format", "postman");
            command("run", file("collection.json", COLLECTION.formatted(server.url())), "--junit", "report.xml");
            command("completion", "bash", "--line", "dashbot send ");
            command("help", "serve");
        }
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(shell.path(name), text).toString();
    }

    private void command(String... arguments) {
        if (Main.run(shell, arguments) != WorkspaceCommand.SUCCESS) {
            throw new IllegalStateException("This failed: dashbot " + String.join(" ", arguments));
        }
    }
}
