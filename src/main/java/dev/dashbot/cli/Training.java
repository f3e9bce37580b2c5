package dev.dashbot.cli;

import dev.dashbot.base.Resources;
import dev.dashbot.server.Server;
import dev.dashbot.server.ServerOptions;
import dev.dashbot.services.Services;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Does a little of everything in a workspace of its own, so that the JVM can archive the classes that real work needs.
 * scripts/launch.sh runs it. It calls no model, and no server but the one that it starts on loopback.
 */
public final class Training {
    private static final String TOKEN = "training-token-0123456789";

    private final Shell shell;

    private Training(Path folder) {
        Map<String, String> variables =
                Map.of("DASHBOT_DATA", folder.resolve("data").toString(), "DASHBOT_PROVIDER", "none");
        Output output = new Output(System.out, () -> false, variables);
        shell = new Shell(variables, folder, InputStream.nullInputStream(), output, output);
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("dashbot-training");
        try {
            new Training(folder).run();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        System.exit(0);
    }

    private void run() throws IOException {
        try (Services services = new SettingFlags(shell.variables()).openServices(false);
                Server server = new Server(services, new ServerOptions("127.0.0.1", 0, TOKEN, List.of()))) {
            String curl =
                    "curl %s/api/v1/requests -H 'Authorization: Bearer %s' --json '{\"name\":\"Health\",\"url\":\"%s/health\"}'"
                            .formatted(server.url(), TOKEN, server.url());
            command("import", file("call.sh", curl));
            command("import", file("spec.yaml", Resources.text("schemas/openapi.yaml")), "--dry-run", "--json");
            services.sends()
                    .send(services.store()
                            .read(tables -> tables.requests().all())
                            .get(0)
                            .id());
            command("export");
            command("serve", "--help");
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
