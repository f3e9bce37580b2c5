package dev.dashbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    private final ApiStub api = new ApiStub();

    @TempDir
    Path files;

    private Path data;
    private Cli cli;

    @BeforeEach
    void start() {
        data = files.resolve("data");
        cli = new Cli(data, files);
        api.answer((request, exchange) -> {
            switch (request.target().split("\\?", 2)[0]) {
                case "/login" -> ApiStub.respond(exchange, 302, "", "Location", "/home", "Set-Cookie", "sid=zq1cookie");
                case "/home" -> ApiStub.respond(exchange, 200, "{\"value\": \"zq1 obtained\"}");
                case "/echo" -> ApiStub.respond(exchange, 200, "\"saw zq1 obtained and zq1cookie\"");
                case "/token" -> ApiStub.respond(exchange, 200, "{\"access_token\": \"zq1-oauth\"}");
                case "/missing" -> ApiStub.respond(exchange, 404, "{}");
                default -> ApiStub.respond(exchange, 200, "{}");
            }
        });
    }

    @AfterEach
    void stop() {
        api.close();
    }

    @Test
    void aCollectionChainsJumpsKeepsCookiesAndLeaksNothing() throws Exception {
        writeShop();
        write("rows.csv", "user\nada\nbob\n");
        write("ci.env", "DB_PASSWORD=zq1-from-file\nuser=nobody\n");

        Cli.Result result = run("run shop.json --var base=URL --secret-var plain=zq1-typed --env ci.env"
                + " --iteration-data rows.csv --junit new/report.xml");

        assertThat(targets())
                .hasSize(12)
                .startsWith("/login?user=ada&level=collection", "/home", "/page/1", "/page/2", "/side", "/echo")
                .contains("/login?user=bob&level=collection");
        assertThat(api.received().subList(0, 7))
                .extracting(request -> request.header("cookie"))
                .containsExactly(
                        null,
                        "sid=zq1cookie",
                        "sid=zq1cookie",
                        "sid=zq1cookie",
                        "sid=zq1cookie; made=1",
                        "own=1; sid=zq1cookie; made=1",
                        null);
        assertThat(api.received().get(2).header("authorization")).isEqualTo("Bearer zq1 obtained");
        assertThat(api.last().text()).isEqualTo("from a file");
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.output())
                .contains(
                        "✓ 0/2 ada 1",
                        "✓ 1/2 bob 2",
                        "- Skipped",
                        "saw •••••• and ••••••",
                        "2. Shop/Echo (iteration 2)")
                .contains("Requests  6 passed, 2 failed, 2 skipped", "Tests     2 passed, 2 failed, 2 skipped")
                .doesNotContain("\033");
        assertThat(result + Files.readString(files.resolve("new/report.xml"))).doesNotContain("zq1");
        assertThat(inReport("new/report.xml", "concat(/*/@tests, /*/@failures, /*/@errors, /*/@skipped)"))
                .isEqualTo("12204");
        assertThat(inReport("new/report.xml", "//testcase[failure]/@name")).isEqualTo("odd <&\"\\u0001\\u001b[2J");
        assertThat(data).doesNotExist();
    }

    @Test
    void nothingButVariablesPassesFromOneScriptToTheNext() throws Exception {
        List<String> leavers = List.of(
                "pm.environment.set('count', Number(pm.environment.get('count')) + 1); pm.left = 1; ad.left = 1",
                "left = 1",
                "var left = 1; pm = ad = null",
                "globalThis[Symbol.for('left')] = 1",
                "Array.prototype.left = 1",
                "[].__proto__.left = 1",
                "const math = Math; math.left = 1",
                "Object.assign(JSON, {left: 1})",
                "(function () { this.Math.left = 1 })()",
                "console.log.left = 1",
                "btoa = {left: 1}",
                "_.left = 1",
                "ad.expect.left = 1",
                "tests.left = true",
                "setTimeout(() => { left = 1 })");
        String check = """
            pm.test('is clean', () => {
              const owners = [globalThis, [], Math, JSON, console.log, btoa, pm, ad, _, ad.expect, tests];
              pm.expect(owners.filter((owner) => owner.left || owner[Symbol.for('left')])).to.eql([]);
            });
            """;
        List<Request> requests = leavers.stream()
                .map(script -> request("", "/{{count}}")
                        .name(script)
                        .scripts(script, check)
                        .build())
                .toList();
        write("api.json", Json.write(Map.of("dashbot", 1, "requests", requests)));

        Cli.Result result = run("run api.json --var count=7");

        assertThat(result.output()).contains("Requests  15 passed");
        assertThat(targets()).containsOnly("/8");
    }

    @Test
    void anEndlessLoopStopsTheRun() throws Exception {
        writeShop();

        Cli.Result result =
                run("run shop.json --var base=URL --var user=ada --var next=Echo --max-loops 3 --json --junit r.xml");

        SchemaLoader.load(new JSONObject(Resources.text("schemas/run.schema.json")))
                .validate(new JSONObject(result.output()));
        assertThat(result.output()).doesNotContain("zq1");
        assertThat(Json.read(result.output(), JsonNode.class)
                        .at("/stop/message")
                        .asText())
                .contains("over 3 times", "--max-loops");
        assertThat(targets()).filteredOn("/echo"::equals).hasSize(3);
        assertThat(inReport("r.xml", "//error/@type")).isEqualTo("endless_loop");
    }

    @Test
    void theWorkspaceRunsInTheTreesOrderAndKeepsWhatWasItsOwn() throws Exception {
        try (TestServer app = new TestServer(data)) {
            app.setVariables(Variable.of("word", "global"));
            app.ok("POST", "/environments", new Environment("", 0, "Staging", List.of(Variable.of("word", "staging"))));
            Request first = app.create(request("Shop/Users", "/missing").scripts("", """
                ad.environment.set('id', 7);
                ad.test('is gone', () => ad.expect(ad.response.status).to.equal(404));
                """));
            app.create(request("Other", "/other/{{word}}"));
            app.create(request("Shop", "/shop/{{id}}"));
            app.create(request("Shop/Users", "/inherits").auth(Auth.inherit()));
            app.ok("PUT", "/folders", Folder.of("Shop", new Auth.Bearer("zq1-folder")));

            assertThat(run("run").exitCode()).isZero();

            assertThat(targets()).containsExactly("/missing", "/inherits", "/shop/7", "/other/global");
            assertThat(api.received().get(1).header("authorization")).isEqualTo("Bearer zq1-folder");
            assertThat(app.variables("global")).extracting(Variable::name).contains("id");
            assertThat(app.get("/requests/" + first.id() + "/exchanges").path("items"))
                    .hasSize(1);

            String otherId = app.requestIds().get(1);
            run("run other --env Staging");
            run("run --folder Other --var word=typed");
            assertThat(targets()).endsWith("/other/staging", "/other/typed");
            assertThat(app.get("/requests/" + otherId + "/exchanges").path("items"))
                    .hasSize(2);

            write("all.json", run("export --with-secrets").output());
            run("run all.json --folder Other --env Staging");
            assertThat(api.last().target()).isEqualTo("/other/staging");
            assertThat(app.get("/requests/" + otherId + "/exchanges").path("items"))
                    .hasSize(2);

            write("Other", "curl " + api.url());
            assertRefused("run Other", "both a file and a folder");
            assertRefused("run Usres", "Did you mean \"Users\"?");
            assertRefused("run Shop --env Stagin", "Did you mean \"Staging\"?");
        }
    }

    @Test
    void anUnjudgedStatusFailsAndBailStopsThere() throws Exception {
        write("calls.sh", "curl URL/missing\ncurl http://{{nowhere}}/\ncurl URL/fine");

        assertThat(run("run calls.sh --junit r.xml").exitCode()).isEqualTo(1);
        assertThat(inReport("r.xml", "concat(//failure/@type, ' ', //error/@type)"))
                .isEqualTo("status unresolved_variable");

        Cli.Result bailed = cli.atTerminal().run("run", "calls.sh", "--bail");
        assertThat(targets()).containsExactly("/missing", "/fine", "/missing");
        assertThat(bailed.output()).contains("no test judged it", "first failure", "\033[31m");
        assertThat(bailed.errors()).contains("1/3");
    }

    @Test
    void aFileGetsOneOAuthTokenWithoutAWorkspace() throws IOException {
        write("api.json", """
            {"dashbot": 1, "requests": [{"url": "URL/fine", "auth":
              {"type": "oauth2", "grant": "client_credentials", "tokenUrl": "URL/token", "clientId": "a", "clientSecret": "b"}}]}
            """);

        assertThat(run("run api.json --iterations 2").exitCode()).isZero();

        assertThat(targets()).containsExactly("/token", "/fine", "/fine");
        assertThat(api.last().header("authorization")).isEqualTo("Bearer zq1-oauth");
        assertThat(data).doesNotExist();
    }

    @Test
    void whatFillsInASecretVariableIsSecret() throws IOException {
        write("api.json", """
            {"dashbot": 1, "requests": [{"url": "URL/{{a}}/{{b}}/{{c}}"}], "environments": [{"id": "global", "variables":
              [{"name": "a", "secret": true}, {"name": "b", "secret": true}, {"name": "c", "secret": true}]}]}
            """);
        write("ci.env", "b=second");
        write("rows.json", "[{\"c\": \"third\"}]");

        Cli.Result result = run("run api.json --var a=initial --env ci.env --iteration-data rows.json");

        assertThat(targets()).containsExactly("/initial/second/third");
        assertThat(result.output()).contains("/••••••/••••••/••••••");
    }

    @Test
    void badUsageIsRefusedBeforeAnythingIsSent() throws IOException {
        write("call.sh", "curl URL");

        assertRefused("run", "nothing to run");
        assertRefused("run missing.json", "no file \"missing.json\"");
        assertRefused("run call.sh --folder Shop", "no folder \"Shop\"");
        assertRefused("run call.sh --env missing.env", "no environment or file");
        assertRefused("run call.sh --var zq1", "a name and a value");
        assertRefused("run call.sh --iterations 0", "1 or more");
        assertRefused("run call.sh --junit call.sh/r.xml", "can't be written");
        assertRefused("run call.sh --junit call.sh", "the run reads it");
        write("other.json", "{}");
        assertRefused("run call.sh --junit other.json", "a file that is no report");
        assertThat(files.resolve("other.json")).hasContent("{}");
        assertRefused("run call.sh --junit -", "standard output");

        assertThat(api.received()).isEmpty();
        assertThat(data).doesNotExist();
    }

    @Test
    void aSignalStillWritesTheReport() throws Exception {
        write("calls.sh", "curl URL/fine\ncurl URL/hangs");
        CountDownLatch hanging = new CountDownLatch(1);
        api.answer((request, exchange) -> {
            if (request.target().equals("/hangs")) {
                hanging.countDown();
                new CountDownLatch(1).await();
            }
            ApiStub.respond(exchange, 200, "{}");
        });
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "calls.sh",
                "--junit",
                "r.xml");
        builder.environment().putAll(cli.variables());
        Process process = builder.directory(files.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        var unused = process.onExit().thenRun(hanging::countDown);

        hanging.await();
        process.destroy();

        assertThat(process.waitFor()).isNotZero();
        assertThat(inReport("r.xml", "concat(count(//testcase), //error/@type)"))
                .isEqualTo("2interrupted");
    }

    private Cli.Result run(String line) {
        return cli.run(line.replace("URL", api.url()).split(" "));
    }

    private void assertRefused(String line, String message) {
        Cli.Result result = run(line);
        assertThat(result.errors()).contains(message).doesNotContain("zq1");
        assertThat(result.exitCode()).isEqualTo(2);
    }

    private Request.Builder request(String folder, String path) {
        return Request.builder().folder(folder).url(api.url() + path);
    }

    private List<String> targets() {
        return api.received().stream().map(ApiStub.Received::target).toList();
    }

    private void writeShop() throws IOException {
        write("shop.json", Resources.text("run/shop.json"));
        Files.createDirectory(files.resolve("files"));
        write("files/note.txt", "from a file");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(files.resolve(name), text.replace("URL", api.url()));
    }

    private String inReport(String name, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(files.resolve(name).toFile()));
    }
}
