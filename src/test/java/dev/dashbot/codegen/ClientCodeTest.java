package dev.dashbot.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Json;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What goes into the code, whatever the language. {@link GeneratedProgramsTest} runs it. */
class ClientCodeTest {
    private static final String URL = "https://api.example.com/a";

    private final ClientCode clientCode = new ClientCode(id -> Optional.of("stored.txt"));
    private final List<Variable> variables =
            new ArrayList<>(List.of(Variable.of("plain", "visible"), secret("vault", "zq-vault 1")));

    static List<Language> languages() {
        return Languages.all();
    }

    static Stream<Request.Builder> withCredentials() {
        return Stream.of(
                Request.builder().url("https://ann:zq%40pass@api.example.com/{{vault}}?access_token=zq-query"),
                to().headers(List.of(
                        Row.of("Authorization", "Token zq-header-1"), Row.of("X-Api-Key", "zq-long-prefix-{{vault}}"))),
                to().auth(new Auth.Bearer("zq")),
                to().auth(new Auth.Basic("zq_live_key", "")),
                to().auth(Auth.Digest.of("ann", "zq-digest")).params(List.of(Row.of("{{vault}}", "zq-digest"))),
                to().auth(new Auth.ApiKey("sid", "zq-cookie", Auth.Place.COOKIE)),
                to().auth(Json.read("{\"type\":\"jwt\",\"key\":\"zq-signing\"}", Auth.class)),
                to().auth(Json.read(
                        "{\"type\":\"oauth1\",\"consumerKey\":\"k\",\"consumerSecret\":\"zq-1\",\"signatureMethod\":\"PLAINTEXT\"}",
                        Auth.class)),
                to().auth(clientCredentials()),
                to().body(new Body.Text("<login><password>zq&amp;xml</password></login>")),
                to().body(new Body.Form(
                        List.of(Row.of("password", "zq form"), Row.of("data", "{\"token\":\"zq-nested\"}")))),
                to().body(new Body.Multipart(List.of(Part.text("client_secret", "zq-part")))),
                to().body(new Body.GraphQl(
                        "mutation { login(password: \"zq-inline\") }", "{\"key\":\"{{vault}}\"}", "")));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void credentialsStayOutUnlessAskedFor(Language language) {
        withCredentials().map(Request.Builder::build).forEach(request -> {
            GeneratedCode code =
                    clientCode.generate(language.id(), request, Variables.of(variables), SecretStyle.ENVIRONMENT);
            assertThat(code.toString()).doesNotContain("zq").doesNotContainPattern("\\d{20}");
            assertThat(code.environment()).isNotEmpty();
            assertThat(clientCode
                            .generate(language.id(), request, Variables.of(variables), SecretStyle.INLINE)
                            .environment())
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aRequestAlwaysGivesTheSameCode(Language language) {
        Request request = to().body(new Body.Multipart(List.of(Part.text("a\"", "{{vault}}"))))
                .build();
        Supplier<GeneratedCode> code =
                () -> clientCode.generate(language.id(), request, Variables.of(variables), SecretStyle.ENVIRONMENT);

        assertThat(code.get()).isEqualTo(code.get());
    }

    /** These are the languages whose code no test runs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        swift      | "a\\"'’$x`\\\\(y)\\r\\u{0}"
        dart       | 'a"\\'’\\$x`\\\\(y)\\r\\u{0}'
        julia      | "a\\"'’\\$x`\\\\(y)\\r\\u0000"
        powershell | "a`"'’`$x``\\(y)`r`u{0}"
        """)
    void aLiteralEscapesWhatItsLanguageWouldRead(String language, String literal) {
        Request request = to().body(new Body.Text("a\"'’$x`\\(y)\r\0")).build();

        assertThat(clientCode
                        .generate(language, request, Variables.of(variables), SecretStyle.INLINE)
                        .code())
                .contains(literal);
    }

    @Test
    void aSimpleRequestIsASimpleCommand() {
        assertThat(curl(to().params(List.of(Row.of("q", "{{plain}}")))
                                .auth(new Auth.Bearer("abc"))
                                .body(new Body.Text("{\"a\":1}")))
                        .code())
                .isEqualTo("""
                    # Needs bash and curl.
                    #
                    # Set in the environment: API_TOKEN.

                    : "${API_TOKEN:?Set this environment variable.}"

                    curl 'https://api.example.com/a?q=visible' \\
                      --header 'Content-Type: application/json' \\
                      --header 'Authorization: Bearer '"$API_TOKEN" \\
                      --data-raw '{"a":1}' \\
                      --location --max-time 30 --silent --show-error \\
                      --write-out '\\n%{http_code}\\n'
                    """);
    }

    @Test
    void aSecretIsEscapedInsideAJsonStringAndNotOutside() {
        variables.add(secret("pin", "1234"));

        assertThat(curl(to().body(new Body.Text("{\"a\":\"{{vault}}\",\"b\":{{pin}}}")))
                        .code())
                .contains("application/json", "'{\"a\":\"'\"$(json_escape \"$API_VAULT\")\"'\",\"b\":'\"$API_PIN\"'}'");
    }

    @Test
    void aSecretInTheVariablesOfAGraphQlGetIsEncodedTwice() {
        assertThat(curl(to().method("GET").body(new Body.GraphQl("{ me }", "{\"k\":\"{{vault}}\"}", "")))
                        .code())
                .contains(
                        "?query=%7B%20me%20%7D&variables=%7B%22k%22%3A%22'\"$(url_encode \"$(json_escape \"$API_VAULT\")\")\"");
    }

    @Test
    void aClientIsFormEncodedBeforeItGoesAsBasic() {
        assertThat(curl(to().auth(clientCredentials())).code())
                .contains(
                        "--user 'my+app:'\"$(url_encode \"$CLIENT_SECRET\")\"",
                        "grant_type=client_credentials",
                        "\"$access_token\"");
    }

    @Test
    void aSecretOrUnknownOriginComesFromTheEnvironment() {
        variables.add(secret("webhookUrl", "https://hooks.example.com/zq?a=1"));

        assertThat(curl(to().url("{{webhookUrl}}").params(List.of(Row.of("b", "2"))))
                        .code())
                .contains("curl \"$WEBHOOK_URL\"'&b=2' ");
        assertThat(curl(to().url("{{base_url}}/users")).code()).contains("curl \"$BASE_URL\"'/users' ");
    }

    @Test
    void anUnknownVariableIsReadWhereACredentialBelongsAndSentAsTypedElsewhere() {
        GeneratedCode code = curl(to().auth(new Auth.Bearer("{{login_token}}")).body(new Body.Text("Hello {{name}}")));

        assertThat(code.environment()).containsExactly("LOGIN_TOKEN");
        assertThat(code.code()).contains("'Hello {{name}}'");
        assertThat(code.notes()).containsExactly("Variables with no value are sent as typed: {{name}}.");
    }

    @Test
    void aVariableNeverTakesTheNameOfOneOfTheSystem() {
        Stream.of("path", "LD_PRELOAD", "http_proxy", "1st; x")
                .forEach(name -> variables.add(secret(name, "zq-" + name)));

        assertThat(curl(to().body(new Body.Text("{{path}} {{LD_PRELOAD}} {{http_proxy}} {{1st; x}}")))
                        .environment())
                .containsExactly("API_PATH", "API_LD_PRELOAD", "API_HTTP_PROXY", "API_1ST_X");
    }

    @Test
    void aFileIsReadFromTheWorkingDirectoryWhateverItsName() {
        List<Part> parts = List.of(
                new Part("a", "", true, "", "../../.profile", null), new Part("b", "", true, "", "/x/profile", null));

        assertThat(curl(to().body(new Body.Multipart(parts))).notes())
                .containsExactly("It reads profile, 2-profile from the working directory.");
    }

    @Test
    void whatIsNotCarriedOverIsSaid() {
        GeneratedCode code = curl(to().url(URL + "/{{$uuid}}")
                .scripts("a()", "b()")
                .auth(Json.read("{\"type\":\"oauth2\"}", Auth.class)));

        assertThat(String.join(" ", code.notes()))
                .contains("ACCESS_TOKEN", "filled in once", "pre-request", "post-response");
    }

    @Test
    void aRequestThatCannotBeSentOrHiddenIsRefused() {
        assertThatThrownBy(() -> curl(to().headers(List.of(Row.of("X-A", "1\r\nX-B: 2")))))
                .hasMessageContaining("line break");
        assertThatThrownBy(() -> curl(to().url(""))).hasMessageContaining("no host");
        assertThatThrownBy(() -> curl(to().headers(List.of(Row.of("X-{{vault}}", "1")))))
                .hasMessageContaining("name of a header");
        assertThatThrownBy(() -> curl(to().body(new Body.Text("a".repeat(3 << 20)))))
                .hasMessageContaining("2 MiB");
    }

    private GeneratedCode curl(Request.Builder request) {
        return clientCode.generate("curl", request.build(), Variables.of(variables), SecretStyle.ENVIRONMENT);
    }

    private static Request.Builder to() {
        return Request.builder().method("POST").url(URL);
    }

    private static Variable secret(String name, String value) {
        return new Variable(name, value, true, true);
    }

    private static Auth clientCredentials() {
        return new Auth.OAuth2(
                Auth.OAuth2.Grant.CLIENT_CREDENTIALS,
                "",
                "",
                URL + "/token",
                "my app",
                "zq-client",
                Auth.OAuth2.ClientAuth.BASIC,
                "",
                "",
                "",
                "");
    }
}
