package dev.dashbot.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.RawServer;
import dev.dashbot.testing.SelfSigned;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs generated programs, and compares what arrives with what Dashbot's own send brings. */
@Execution(ExecutionMode.CONCURRENT)
@Timeout(value = 10, unit = TimeUnit.MINUTES) // The first Rust program builds all of reqwest.
@ParameterizedClass
@MethodSource("toolchains")
class GeneratedProgramsTest {
    private static final String AWKWARD =
            "it's \"q\" `x` $v ${y} $(id) #{z} \\(w) \"\"\" ''' \\u0041 \\ \\\\n %s %d ?> <?php ??/ ???= */ \"# § ’ “ é ✅ 😀";
    private static final String CONTROLS = "\r\n\0" + "1\t\033\177\205" + Character.toString(0x2028)
            + Character.toString(0xFEFF) + Character.toString(0x202E) + "a";
    private static final String SECRET = "s3 c\"r\\é/t&=+%41$x`y";
    private static final byte[] BINARY = {0, -1, '\r', '\n', -128, '-', '-', '\n'};

    @AutoClose
    private static TestServer app;

    private static SSLContext selfSigned;
    private static String fileId;

    @Parameter
    Toolchain toolchain;

    @AutoClose
    private final ApiStub api = new ApiStub();

    @TempDir
    Path folder;

    /** LANGUAGES picks some, as in LANGUAGES='go|rust'. REQUIRE_TOOLCHAINS picks those of CI, and lets none be missing. */
    static Stream<Toolchain> toolchains() {
        String wanted =
                System.getenv().getOrDefault("LANGUAGES", System.getenv("REQUIRE_TOOLCHAINS") == null ? ".*" : "");
        return Toolchain.ALL.stream()
                .filter(one -> wanted.isEmpty() ? one.isInCi() : one.language().matches(wanted));
    }

    @BeforeAll
    static void start(@TempDir Path data, @TempDir Path keys) throws Exception {
        selfSigned = SelfSigned.context(keys);
        app = new TestServer(data);
        app.setVariables(Variable.of("team", "a b/c"), new Variable("vault", SECRET, true, true));
        fileId = app.ok("POST", "/attachments?name=photo.png", BINARY).get("id").asText();
    }

    @BeforeParameterizedClassInvocation
    static void needsToolchain(Toolchain toolchain) throws Exception {
        boolean isInstalled = toolchain.isInstalled();
        if (System.getenv("REQUIRE_TOOLCHAINS") != null) {
            assertThat(isInstalled).as("%s is installed", toolchain).isTrue();
        }
        assumeTrue(isInstalled, toolchain + " is not installed");
    }

    @BeforeEach
    void serve() throws IOException {
        Files.write(folder.resolve("photo.png"), BINARY);
        api.answer(GeneratedProgramsTest::answer);
    }

    @Test
    void anyTextArrivesAsItIs() throws Exception {
        assertSendsTheSame(
                Request.builder()
                        .method("PATCH")
                        .url(api.url() + "/a%2Fb/{team}/é?t=1&t=2&q=x+y&flag#fragment")
                        .pathParams(List.of(Row.of("team", "{{team}}")))
                        .params(List.of(Row.of("t", "a&b=c ✅")))
                        .headers(List.of(
                                Row.of("X-Text", "@a \"b\" 'c' $d `e` #{f} \\n"),
                                Row.of("X-Twice", "1"),
                                Row.of("x-twice", "2"),
                                Row.of("X-Empty", "")))
                        .body(new Body.Text(AWKWARD + CONTROLS + "{{ */ ?> \\u000a \\}}" + "é😀\"\n".repeat(20_000))),
                Map.of());
    }

    @Test
    void credentialsComeFromTheEnvironmentEncodedForTheirPlace() throws Exception {
        Request.Builder request = Request.builder()
                .method("POST")
                .url(api.url() + "/login?api_key=k3y%2Fone%20two")
                .params(List.of(Row.of("v", "{{vault}}")))
                .headers(List.of(Row.of("X-Api-Key", "header-key-1"), Row.of("Cookie", "session=cookie-value-2")))
                .auth(new Auth.Basic("änn", "{{vault}}"))
                .body(new Body.Text("{\n  \"note\": \"a \\\"b\\\" $c\",\n  \"client_secret\": " + Json.write(SECRET)
                        + ",\n  \"text\": " + Json.write(AWKWARD) + "\n}\n"));
        Map<String, String> environment = Map.of(
                "API_KEY",
                "k3y/one two",
                "API_VAULT",
                SECRET,
                "API_KEY_2",
                "header-key-1",
                "API_SESSION",
                "cookie-value-2");

        GeneratedCode code = assertSendsTheSame(request, environment);

        assertThat(code.code()).doesNotContain("k3y", "s3 c", "header-key", "cookie-value");
        Map<String, String> lacking = new HashMap<>(environment);
        lacking.remove("API_SESSION");
        api.received().clear();
        Toolchain.Output failed = toolchain.execute(folder, lacking);
        assertThat(failed.status()).isNotZero();
        assertThat(failed.errors() + failed.text()).contains("API_SESSION", "environment variable");
        assertThat(api.received()).isEmpty();
    }

    @Test
    void aFormWithAFileGoesWithAFetchedToken() throws Exception {
        Auth oauth2 = new Auth.OAuth2(
                Auth.OAuth2.Grant.PASSWORD,
                "",
                "",
                api.url() + "/token",
                "app in " + toolchain,
                "client/secret:1",
                Auth.OAuth2.ClientAuth.BODY,
                "read write",
                "ann",
                "{{vault}}",
                "");
        List<Part> parts = List.of(
                Part.text("a", AWKWARD.replace("\\", "")),
                Part.text("b", "two words"),
                new Part("photo", "", true, "", "", fileId));

        assertSendsTheSame(
                Request.builder()
                        .method("POST")
                        .url(api.url() + "/upload")
                        .auth(oauth2)
                        .body(new Body.Multipart(parts)),
                Map.of("API_VAULT", SECRET, "CLIENT_SECRET", "client/secret:1"));

        assertThat(api.last().header("authorization")).isEqualTo("Bearer issued/token");
    }

    @Test
    void partsThatLibrariesDifferOnGoByteForByteAndARedirectIsNotFollowed() throws Exception {
        List<Part> parts = List.of(
                new Part("meta \"é\"", "{\"a\":\n1}", true, "application/json", "", null),
                Part.text("a", "@photo.png"),
                Part.text("a", AWKWARD),
                new Part("photo", "", true, "", "../up;load/photo.png", fileId));

        assertSendsTheSame(
                Request.builder()
                        .method("PUT")
                        .url(api.url() + "/moved")
                        .body(new Body.Multipart(parts))
                        .settings(new SendSettings(0, false, true)),
                Map.of());
    }

    @Test
    void aRedirectIsFollowedOverUncheckedTls() throws Exception {
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(selfSigned));
        try (ApiStub secure = new ApiStub(server)) {
            secure.answer(GeneratedProgramsTest::answer);
            assertSendsTheSame(
                    secure,
                    Request.builder()
                            .method("POST")
                            .url("https://" + secure.host() + "/moved")
                            .settings(new SendSettings(60_000, true, false)),
                    Map.of());
            assertThat(secure.last().method()).isEqualTo("GET");
        }
    }

    @Test
    void aFileGoesWithAnyMethodAndUnusualHeaders() throws Exception {
        // Where a library can't send one of these, its code has a note instead.
        List<Row> headers = List.of(
                new Row("X-Name", "é ✅", !Set.of("java-httpclient", "csharp").contains(toolchain.language())),
                new Row("Content-Type", "", !toolchain.language().equals("ruby")));

        assertSendsTheSame(
                Request.builder()
                        .method("REPORT")
                        .url(api.url() + "/file")
                        .headers(headers)
                        .body(new Body.File("", fileId))
                        .auth(new Auth.ApiKey("key", "{{vault}}", Auth.Place.QUERY)),
                Map.of("API_VAULT", SECRET));
    }

    @Test
    void digestIsAnsweredOrANoteSaysThatItIsNot() throws Exception {
        assumeTrue(!toolchain.language().equals("csharp"), "Mono 6.8 crashes on any Digest challenge");
        Request request =
                app.create(Request.builder().url(api.url() + "/digest").auth(Auth.Digest.of("ann", "open sesame")));
        GeneratedCode code = generate(request);
        if (Set.of("curl", "httpie", "python-requests", "php", "c").contains(toolchain.language())) {
            toolchain.install(code, folder);
            assertThat(toolchain
                            .execute(folder, Map.of("API_PASSWORD", "open sesame"))
                            .text())
                    .contains("200", "answered");
        } else {
            assertThat(code.notes()).anyMatch(note -> note.contains("Digest"));
            assertThat(code.environment()).isEmpty();
        }
    }

    @Test
    void aSilentServerEndsTheProgram() throws Exception {
        try (RawServer silent = new RawServer(RawServer::awaitClose)) {
            toolchain.install(
                    generate(app.create(
                            Request.builder().url(silent.url()).settings(new SendSettings(200, true, true)))),
                    folder);

            Toolchain.Output output = toolchain.execute(folder, Map.of());

            assertThat(output.status()).isNotZero();
            assertThat(output.errors() + output.text()).containsPattern("(?i)time ?d?.?out|cancel");
        }
    }

    private GeneratedCode assertSendsTheSame(Request.Builder request, Map<String, String> environment)
            throws Exception {
        return assertSendsTheSame(api, request, environment);
    }

    private GeneratedCode assertSendsTheSame(ApiStub server, Request.Builder builder, Map<String, String> environment)
            throws Exception {
        Request request = app.create(builder);
        Exchange exchange = app.send(request);
        assertThat(exchange.error()).isNull();
        List<Arrival> expected = server.received().stream().map(Arrival::of).toList();
        server.received().clear();
        GeneratedCode code = generate(request);
        assertThat(code.environment()).containsExactlyInAnyOrderElementsOf(environment.keySet());
        toolchain.install(code, folder);

        Toolchain.Output output = toolchain.execute(folder, environment);

        assertThat(output.status()).as("%s%s", output.errors(), output.text()).isZero();
        assertThat(server.received().stream().map(Arrival::of)).containsExactlyElementsOf(expected);
        assertThat(output.text())
                .contains(
                        String.valueOf(exchange.response().status()),
                        exchange.response().body());
        return code;
    }

    private GeneratedCode generate(Request request) {
        JsonNode answer = app.get("/requests/" + request.id() + "/code?language=" + toolchain.language());
        return new GeneratedCode(
                Languages.get(answer.get("language").asText()),
                answer.get("code").asText(),
                List.of(Json.read(answer.get("environment"), String[].class)),
                List.of(Json.read(answer.get("notes"), String[].class)));
    }

    private static void answer(ApiStub.Received request, HttpExchange exchange) throws Exception {
        if (request.target().equals("/token")) {
            ApiStub.respond(
                    exchange, 200, "{\n  \"token_type\": \"bearer\",\n  \"access_token\": \"issued\\/token\"\n}");
        } else if (request.target().equals("/moved")) {
            ApiStub.respond(exchange, 302, "moved", "Location", "/here");
        } else if (request.target().equals("/digest") && !answersChallenge(request.header("authorization"))) {
            ApiStub.respond(exchange, 401, "", "WWW-Authenticate", "Digest realm=\"shop\", nonce=\"n1\"");
        } else {
            ApiStub.respond(exchange, request.method().equals("PATCH") ? 422 : 200, "{\"answered\":\"é\"}");
        }
    }

    private static boolean answersChallenge(String authorization) throws Exception {
        return authorization != null
                && authorization.contains(md5(md5("ann:shop:open sesame") + ":n1:" + md5("GET:/digest")));
    }

    private static String md5(String text) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(text.getBytes(UTF_8)));
    }
}
