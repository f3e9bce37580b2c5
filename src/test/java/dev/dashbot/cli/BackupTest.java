package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestPostgres;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void movesARunningWorkspaceWholeFromPostgresToSqliteAndBack() throws IOException {
        Cli from = cli("from", true);
        Cli between = cli("between", false);
        Cli to = cli("to", true);
        Request request;
        String token;
        List<JsonNode> before;
        try (ApiStub api = new ApiStub();
                TestServer app = new TestServer(folder.resolve("from"), from.variables())) {
            api.answer(200, "");
            request = app.create(Request.builder().url(api.url() + "/?api_key=zq-secret-0123456789"));
            app.send(request);
            app.ask(request.id(), "Explain", "explain");
            token = from.run("token", "create", "ci").output().strip();
            before = contents(app, request);
            assertThat(from.run("backup", "first.db").exitCode()).isZero();
        }
        assertThat(Files.readString(folder.resolve("first.db"), ISO_8859_1)).doesNotContain("zq-secret");
        assertThat(Files.getPosixFilePermissions(folder.resolve("first.db")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));

        assertThat(between.run("import", "--whole", "first.db").errors()).isEmpty();
        try (OutputStream file = Files.newOutputStream(folder.resolve("second.db"))) {
            assertThat(Main.run(between.shell(file, OutputStream.nullOutputStream()), "export", "--whole"))
                    .isZero();
        }
        assertThat(to.run("import", "--whole", "second.db").errors()).isEmpty();

        try (TestServer app = new TestServer(folder.resolve("to"), to.variables())) {
            assertThat(contents(app, request)).isEqualTo(before);
            assertThat(app.edit(request, edited -> edited.name("Moved")).name()).isEqualTo("Moved");
            assertThat(app.raw("GET", "/api/v1/requests", null, "Authorization", "Bearer " + token)
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void whatCannotBeSavedOrRestoredIsRefusedAndLeavesAllAsItWas() throws IOException {
        Cli source = cli("source", false);
        Cli target = cli("target", false);
        assertRefused(source.run("backup", "saved.db"), "no workspace");
        source.piping("curl https://a.example/kept").run("import", "-");
        source.run("backup", "saved.db");
        byte[] saved = Files.readAllBytes(folder.resolve("saved.db"));
        Files.write(folder.resolve("cut.db"), Arrays.copyOf(saved, saved.length - 1));

        assertRefused(source.run("backup", "saved.db"), "overwrites nothing");
        assertRefused(source.run("backup", "absent/saved.db"), "doesn't exist");
        assertRefused(source.atTerminal().run("backup", "-"), "> FILE");
        assertRefused(source.run("import", "--whole", "saved.db"), "in use");
        assertRefused(target.run("import", "saved.db"), "--whole");
        assertRefused(target.run("import", "--whole", "cut.db"), "damaged");
        assertRefused(target.piping("").run("import", "--whole", "-"), "damaged");
        assertRefused(target.piping("{}").run("import", "--whole", "-"), "damaged");
        assertRefused(
                target.run("import", "--whole", "saved.db", "--secret-key", "another-key-0123456789"),
                "DASHBOT_SECRET_KEY");

        assertThat(target.run("import", "--whole", "saved.db").exitCode()).isZero();
        assertThat(target.run("list").output()).contains("/kept");
        assertThat(folder.resolve("saved.db")).hasBinaryContent(saved);
        assertThat(folder).isDirectoryNotContaining("glob:**/.dashbot-backup*");
    }

    private static void assertRefused(Cli.Result result, String reason) {
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.errors()).contains(reason);
    }

    private static List<JsonNode> contents(TestServer app, Request request) {
        return Stream.of("/requests/%s", "/requests/%s/exchanges", "/threads/%s/messages", "/changes")
                .map(path -> app.get(path.replace("%s", request.id())))
                .toList();
    }

    private Cli cli(String name, boolean isOnPostgres) {
        Cli cli = new Cli(folder.resolve(name), folder).with(Map.of("DASHBOT_SECRET_KEY", TestPostgres.KEY.given()));
        return isOnPostgres
                ? cli.with(Map.of("DASHBOT_DB", TestPostgres.shared().url(folder.resolve(name))))
                : cli;
    }
}
