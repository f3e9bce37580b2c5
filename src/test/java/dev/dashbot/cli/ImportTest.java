package dev.dashbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.Specs;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    void saysHowToUndoAnImportAtATerminal() throws Exception {
        Files.writeString(files.resolve("c.sh"), "curl api.example/1");
        Cli cli = new Cli(data, files);

        Matcher advice = Pattern.compile("dashbot undo ([\\w-]+)")
                .matcher(cli.atTerminal().run("import", "c.sh").errors());

        assertThat(advice.find()).isTrue();
        cli.run("undo", advice.group(1));
        assertThat(cli.run("list").output()).isEmpty();
    }

    @Test
    void namesAnUnreadableInputAndExitsWithTwo() {
        assertThat(run(files.resolve("missing.yaml").toString())).isEqualTo(2);
        assertThat(errors).contains("no such file").doesNotContain("\tat ");
        assertThat(output).isEmpty();
    }

    @Test
    void sendsTheFilesThatCurlWouldRead() throws Exception {
        byte[] binary = {0, -1, '\r', '\n', -61};
        Files.write(files.resolve("a.png"), binary);
        Files.writeString(files.resolve("50%41.txt"), "é {{x}}\r\n");
        Files.writeString(files.resolve("lines"), "a=1\n&b=2\n");
        Files.writeString(files.resolve("headers"), "X-One: 1\r\nX-Two: 2\n");
        Cli cli = new Cli(data, files);
        try (ApiStub api = new ApiStub()) {
            Cli.Result imported = cli.piping("""
                            curl URL/binary --data-binary @a.png
                            curl URL/upload -T 50%41.txt -H @headers
                            curl URL/data -d @lines --data-urlencode c@lines
                            cat lines | curl URL/json --json @-
                            curl URL/form -F f=@50%41.txt -F 't=<lines'
                            """.replace("URL", api.url())).run("import", "-", "--json");
            ImportResult result = Json.read(imported.output(), ImportResult.class);
            assertThat(result.warnings()).isEmpty();
            assertThat(imported.errors()).contains("Read the file \"a.png\"");
            result.requests().forEach(request -> cli.run("send", request.id(), "--var", "x=filled"));

            List<ApiStub.Received> received = api.received();
            assertThat(received.get(0).body()).isEqualTo(binary);
            assertThat(received.get(1).text()).isEqualTo("é {{x}}\r\n");
            assertThat(received.get(1).header("x-two")).isEqualTo("2");
            assertThat(received.get(2).text()).isEqualTo("a=1&b=2&c=a%3D1%0A%26b%3D2%0A");
            assertThat(received.get(3).text()).isEqualTo("a=1\n&b=2\n");
            assertThat(received.get(4).text()).contains("filename=\"50%41.txt\"", "é {{x}}\r\n", "a=1\n&b=2\n");
        }
    }

    @Test
    void readsNoFileOutsideTheFolder() throws Exception {
        Path outside = Files.writeString(files.resolve("outside"), "X-Private: private-text");
        Path folder = Files.createDirectory(files.resolve("inner"));
        Files.createSymbolicLink(folder.resolve("link"), outside);
        Files.writeString(folder.resolve("c.sh"), """
                curl api.example/1 -d @../outside
                curl api.example/2 -F f=@link -H @link
                curl api.example/3 -T %s
                curl api.example/4 -d @missing
                """.formatted(outside));

        assertThat(run("inner/c.sh", "--json")).isZero();

        assertThat(output).doesNotContain("private-text", "attachmentId\":\"");
        assertThat(Json.read(output, ImportResult.class).warnings())
                .hasSize(5)
                .allMatch(warning -> warning.message().matches(".*(outside the folder|no such file).*"));
    }

    private int run(String... arguments) {
        Cli.Result result = new Cli(data, files)
                .run(Stream.concat(Stream.of("import"), Stream.of(arguments)).toArray(String[]::new));
        output = result.output();
        errors = result.errors();
        return result.exitCode();
    }
}
