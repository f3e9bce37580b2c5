package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.services.Names;
import dev.dashbot.services.Services;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.Page;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sending, listing and client code, beside one running server. */
class SendCommandTest {
    private static final String TOKEN = "zq7-token-value-123";

    @TempDir
    static Path data;

    static TestServer app;
    static Cli cli;

    @AutoClose
    final ApiStub api = new ApiStub();

    @BeforeAll
    static void start() {
        app = new TestServer(data);
        cli = new Cli(data, data);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void theEndOfAPathNamesARequestUnlessItIsAnothersWholePath(@TempDir Path alone) {
        try (Store store = new Store(DataFolder.open(alone), SecretKey.OF_FOLDER)) {
            Stream.of("Shop/Users", "Shop/Old/Orders", "Orders")
                    .forEach(folder -> store.write(tables -> tables.requests()
                            .create(Request.builder()
                                    .name("List")
                                    .folder(folder)
                                    .build())));

            assertThat(store.read(tables -> new Names(tables).request("Users/List"))
                            .folder())
                    .isEqualTo("Shop/Users");
            assertThat(store.read(tables -> new Names(tables).request("Orders/List"))
                            .folder())
                    .isEqualTo("Orders");
        }
    }

    @Test
    void withNoServerACommandPrunesTheHistoryNowAndThen(@TempDir Path alone) {
        try (ApiStub stub = new ApiStub();
                Services services = Services.open(
                        DataFolder.open(alone), SecretKey.OF_FOLDER, Map.of("DASHBOT_PROVIDER", "none"))) {
            Request request = services.store()
                    .write(tables -> tables.requests()
                            .create(Request.builder().url(stub.url()).build()));
            IntStream.range(0, 203).forEach(index -> services.sends().send(request.id()));

            new Cli(alone, alone).run("send", request.id());
            new Cli(alone, alone).run("send", request.id());

            assertThat(services.store()
                            .read(tables -> tables.exchanges().summaries(request.id(), Page.Range.first(1000)))
                            .items())
                    .hasSize(202);
        }
    }

    @Test
    void aPipeGetsEveryByteAndATerminalNoBinary() {
        byte[] body = new byte[3 * 1024 * 1024];
        new Random(1).nextBytes(body);
        api.answer((received, exchange) -> ApiStub.respond(exchange, 200, body, "Content-Type", "image/png"));
        Request request = app.create(request());
        ByteArrayOutputStream output = new ByteArrayOutputStream();

        assertThat(Main.run(cli.shell(output, OutputStream.nullOutputStream()), "send", request.id()))
                .isZero();
        Cli.Result shown = cli.atTerminal().run("send", request.id().substring(0, 8));

        assertThat(output.toByteArray()).isEqualTo(body);
        assertThat(shown.output()).isEmpty();
        assertThat(shown.errors()).contains("binary", "200 OK");
        assertThat(app.get("/requests/" + request.id() + "/history").path("items"))
                .hasSize(2);
    }

    @Test
    void aTerminalGetsIndentedJsonAndNoControlCharacter() {
        Cli terminal = cli.atTerminal().with(Map.of("NO_COLOR", "1"));
        String id = app.create(request()).id();

        api.answer(200, "{\"a\":1.10,\"a\":[ ],\"b\":[\"\\\",\u009b\"]}");
        assertThat(terminal.run("send", id).output()).isEqualTo("""
                {
                  "a": 1.10,
                  "a": [],
                  "b": [
                    "\\",\\u009b"
                  ]
                }
                """);
        api.answer(200, "a\033[2J\r\nb", "X-Trace", "7");
        assertThat(terminal.run("send", id, "-i").output())
                .startsWith("HTTP 200 OK\n")
                .containsIgnoringCase("X-Trace: 7")
                .endsWith("\n\na [2J\nb\n");
    }

    @Test
    void testsJudgeTheStatusAndOnlyTheResponseShowsACredential() {
        api.answer(404, TOKEN);
        String script = """
                console.log("got", ad.response.body);
                ad.test("status", () => ad.expect(ad.response.status).to.equal(Number("" + pm.variables.get("want"))));
                """;
        String plain = app.create(request()).id();
        String tested = app.create(request().auth(new Auth.Bearer(TOKEN)).scripts("", script))
                .id();

        assertThat(cli.run("send", plain).exitCode()).isOne();
        Cli.Result passed = cli.run("send", tested, "--var", "want=404");
        assertThat(passed.exitCode()).as(passed.errors()).isZero();
        assertThat(passed.output()).isEqualTo(TOKEN);
        assertThat(passed.errors())
                .contains("script: got ••••••", "✓ status", "404")
                .doesNotContain(TOKEN);

        api.answer(200, "");
        Cli.Result failed = cli.run("send", tested, "--var", "want=404", "--json");
        assertThat(failed.exitCode()).isOne();
        assertThat(Json.read(failed.output(), Exchange.class).tests().get(0).passed())
                .isFalse();
        assertThat(failed.output()).doesNotContain(TOKEN);
    }

    @Test
    void anEnvironmentAndValuesHoldForOneSend() {
        String staging = app.ok(
                        "POST",
                        "/environments",
                        Map.of("name", "Staging", "variables", List.of(Variable.of("a", "1"), Variable.of("b", "2"))))
                .path("id")
                .asText();
        String id = app.create(request().url(api.url() + "/{{a}}/{{b}}")).id();

        cli.run("send", id, "--env", "staging", "--var", "b=x=y");

        assertThat(api.last().target()).isEqualTo("/1/x=y");
        cli.run("send", id, "--env", "staging", "--var", " b =padded");
        assertThat(api.last().target()).isEqualTo("/1/padded");
        assertThat(app.variables(staging)).contains(Variable.of("b", "2"));
        assertThat(cli.run("send", id, "--env", "Stagign").errors()).contains("Did you mean \"Staging\"?");
        assertThat(cli.run("send", app.create(request().url("{{nowhere}}/")).id())
                        .exitCode())
                .isOne();
    }

    @Test
    @Timeout(60)
    void aStreamIsPrintedAsItComesAndStillByteForByte() {
        CountDownLatch printed = new CountDownLatch(1);
        byte[] rest = {'d', -1, '\n'};
        api.answer((received, exchange) -> {
            exchange.getResponseHeaders().add("Content-Type", "text/event-stream");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream body = exchange.getResponseBody()) {
                body.write("data: é\n\n".getBytes(UTF_8));
                body.flush();
                printed.await();
                body.write(rest);
            }
        });
        ByteArrayOutputStream output = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                printed.countDown();
            }
        };

        Main.run(
                cli.shell(output, OutputStream.nullOutputStream()),
                "send",
                app.create(request()).id());

        assertThat(output.toByteArray())
                .startsWith("data: é\n\n".getBytes(UTF_8))
                .endsWith(rest)
                .hasSize(13);
    }

    @Test
    void listsInTheTreesOrderAlignedAndMasked() {
        Request first = app.create(request().folder("Tree/Sub").name("一").url("http://a.example/?api_key=" + TOKEN));
        Request second =
                app.create(request().folder("Tree").name("B\033").method("POST").url("/b"));
        Request third = app.create(request().folder("Tree/Sub").name("C").url("/c"));
        app.create(request().folder("Trees"));

        assertThat(cli.run("list", "tree/").output().lines())
                .containsExactly(
                        first.id() + "  GET   Tree/Sub/一  http://a.example/?api_key=••••••",
                        third.id() + "  GET   Tree/Sub/C   /c",
                        second.id() + "  POST  Tree/B       /b");
        assertThat(cli.run("list", "--json").output()).contains(first.id()).doesNotContain(TOKEN);
        assertThat(cli.run("list", "Tree/Sbu").errors()).contains("Did you mean \"Tree/Sub\"");
    }

    @Test
    void codeHoldsACredentialOnlyWhenAsked() {
        String id = app.create(request().auth(new Auth.Bearer(TOKEN))).id();

        assertThat(cli.run("code", id, "-l", "curl").output())
                .contains(api.url())
                .doesNotContain(TOKEN);
        assertThat(cli.run("code", id, "-l", "GO", "--with-secrets").output()).contains(TOKEN);
    }

    @Test
    void completesStoredNamesAsEachShellSpellsThem() {
        app.create(request().folder("Odd").name("Zed's: a $b"));

        assertThat(complete("bash", "dashbot send Ze", "Ze")).isEqualTo("words\nZed\\'s:\\ a\\ \\$b\n");
        assertThat(complete("bash", "dashbot ask -r \"Zed's: ", "Zed's: ")).isEqualTo("words\nZed's: a \\$b\n");
        assertThat(complete("bash", "dashbot ask --request=Odd/", "Odd/")).startsWith("words\nOdd/Zed");
        assertThat(complete("zsh", "dashbot code -l go 'Ze", "")).isEqualTo("words\nZed's\\: a $b:GET Odd\n");
        assertThat(complete("fish", "dashbot list Od", "")).isEqualTo("words\nOdd\t\n");
        assertThat(complete("bash", "dashbot export --format p", "p")).isEqualTo("words\npostman\n");
        assertThat(complete("bash", "dashbot import ", "")).isEqualTo("files\n");
    }

    private static String complete(String shell, String line, String replaced) {
        return cli.run("completion", shell, "--line", line, "--replacing", ":" + replaced)
                .output();
    }

    private Request.Builder request() {
        return Request.builder().url(api.url());
    }
}
