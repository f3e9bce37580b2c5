package dev.dashbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.testing.Specs;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
    private String output = "";
    private String errors = "";

    @TempDir
    Path data;

    @TempDir
    Path files;

    @Test
    void importsAFileWithItsNeighboursIntoARunningServer() throws Exception {
        Files.writeString(files.resolve("item.yaml"), "get: {summary: From beside}");
        Path spec = Files.writeString(
                files.resolve("api.yaml"), Specs.shop("https://shop.example", "/a: {$ref: item.yaml}"));
        try (TestServer app = new TestServer(data);
                TestSocket socket = app.socket()) {
            assertThat(run(spec.toString(), "--dry-run")).isZero();
            assertThat(output).contains("+ GET /a", "nothing was saved");
            assertThat(app.requestIds()).isEmpty();

            assertThat(run(spec.toString(), "--json")).isZero();
            Request request = Json.read(output, ImportResult.class).requests().get(0);
            socket.awaitChange("request", request.id());
            assertThat(app.read(request).name()).isEqualTo("From beside");
        }
    }

    @Test
    void namesAnUnreadableInputAndExitsWithTwo() {
        assertThat(run(files.resolve("missing.yaml").toString())).isEqualTo(2);
        assertThat(errors).contains("no such file").doesNotContain("\tat ");
        assertThat(output).isEmpty();
    }

    private int run(String... arguments) {
        Cli.Result result = new Cli(data, files)
                .run(Stream.concat(Stream.of("import"), Stream.of(arguments)).toArray(String[]::new));
        output = result.output();
        errors = result.errors();
        return result.exitCode();
    }
}
