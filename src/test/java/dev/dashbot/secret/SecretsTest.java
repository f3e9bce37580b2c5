package dev.dashbot.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
    private static final String VAULT = "v a/u\"lé+t-9";

    private final Secrets secrets = new Secrets(
            Variables.of(List.of(new Variable("vault", VAULT, true, true), Variable.of("plain", "held-in-plain-1"))));

    @ParameterizedTest
    @ValueSource(
            strings = {
                VAULT,
                "v%20a%2Fu%22l%C3%A9%2Bt-9",
                "v+a%2fu%22l%c3%a9%2bt-9",
                "v a&#47;u&quot;l&#xE9;+t-9",
                "v%2520a%252Fu%2522l%25C3%25A9%252Bt-9",
                "v%20a\\/u\\\"l%C3%A9+t-9",
                "v%20a/u\"l%C3%A9+t-9",
                "v a\\/u\\\"l\\u00e9+t-9"
            })
    void findsAValueHoweverItIsSpelt(String spelling) {
        assertThat(hidden("%41 \\n " + spelling + " after")).isEqualTo("%41 \\n # after");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"user":{"client_secret":"a\\"b","n":1}}         | {"user":{"client_secret":"#","n":1}}
            {"pin": 12}                                     | {"pin": #}
            {"echo":"{\\"password\\":\\"abc\\"}"}               | {"echo":"{\\"password\\":\\"#\\"}"}
            /a?x=1&api_key=k1&y=2                           | /a?x=1&api_key=#&y=2
            user[password]=abc&x=1                          | user[password]=#&x=1
            -H 'Authorization: Bearer abc' -H 'X-A: 1'      | -H 'Authorization: Bearer #' -H 'X-A: 1'
            -H 'Cookie: a=1; b=2' -u ann:pw                 | -H 'Cookie: a=#; b=#' -u ann:#
            https://ann:pw@example.com/                     | https://ann:#@example.com/
            <accessToken>abc</accessToken>                  | <accessToken>#</accessToken>
            try eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln now     | try # now
            {"Authorization":      ["Basic abc"],"n":["x"]}  | {"Authorization":      ["Basic #"],"n":["x"]}
            {"tokens":{"access":"a1b2c3d4e5","id":"a1b2c3d4e6"}} | {"tokens":{"access":"#","id":"a1b2c3d4e6"}}
            [{"name":"password","on":true,"value":"abc"}]   | [{"name":"password","on":true,"value":"#"}]
            <w:Password Type="x">two; words</w:Password>    | <w:Password Type="x">#</w:Password>
            <secret><![CDATA[a<b]]></secret>                | <secret><![CDATA[#]]></secret>
            password: correcthorse                          | password: #
            https://k3y4k3y4k3y4@a/ https://ann:p@ss@b/     | https://#@a/ https://ann:#@b/
            curl -uann:pw -su 'bo:two words'                | curl -uann:# -su 'bo:#'
            ?appid=0a1b2c3d4e&code=0a1b2c3d4e5f6a7b8c9d     | ?appid=#&code=#
            my password is hunter2xyz.                      | my password is #.
            user%5Bpassword%5D=a%20b&next=%2F%3Ftoken%3Dabc%26x | user%5Bpassword%5D=#&next=%2F%3Ftoken%3D#%26x
            -H "Authorization: Zoho-oauthtoken abc.def"     | -H "Authorization: Zoho-oauthtoken #"
            ['api_key' => 'abc']; apiKey := "abc"           | ['api_key' => '#']; apiKey := "#"
            set("X-Api-Key", "abc"); auth=("ann", "abc")    | set("X-Api-Key", "#"); auth=("ann", "#")
            login --password abc, Basic YW5uOnNlY3JldDE=    | login --password # Basic #
            X-Api-Key-Prod=a1b2c3d4e5&password_new=abc      | X-Api-Key-Prod=#&password_new=#
            <input name="csrf_token" type="hidden" value="abc"> | <input name="csrf_token" type="hidden" value="#">
            {"value":"abc","name":"api_key"}                | {"value":"#","name":"api_key"}
            password: correct horse & staple                | password: #
            {"API Key": "abc"} my password: sunshine ok     | {"API Key": "#"} my password: # ok
            use sk-abcdefghijklmnopqrst                     | use #
            """)
    void findsCredentialsByNameOrShape(String text, String expected) {
        assertThat(hidden(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"max_tokens\":100,\"token_type\":\"bearer\",\"nextPageToken\":\"abc123\",\"key\":\"color\",\"author\":\"A\"}",
                "{\"password\":null,\"auth\":{\"on\":true},\"passed\":3}",
                "Invalid token: stale",
                "{\"key\":\"PROJ-1234\",\"max_token\":4096,\"has_password\":\"yes\",\"token_url\":\"x1y2z3a4b5\"}",
                "the primary key is user_1234",
                "{\"password\":[\"is required\"],\"token\":\"expired\",\"session\":\"Morning keynote\",\"code\":\"INVALID_PARAMETER_VALUE_2\"}",
                "Idempotency-Key: 0a1b2c3d4e5f",
                "Authorization: Bearer {{token}}",
                "http://localhost:8080/a@b"
            })
    void leavesOrdinaryDataAlone(String text) {
        secrets.learnText(text);
        assertThat(hidden(text)).isEqualTo(text);
    }

    @Test
    void masksAShortCredentialOnlyWhereItStandsAsOne() {
        Request request = Request.builder()
                .url("/ab/en-US")
                .headers(List.of(Row.of("X-Api-Key", "ab"), Row.of("Cookie", "lang=en-US")))
                .auth(new Auth.Basic("ann", "x"))
                .build();
        secrets.learn(request);
        Request masked = secrets.masker().mask(request);
        assertThat(masked.url()).isEqualTo("/ab/en-US");
        assertThat(masked.headers()).extracting(Row::value).containsExactly(Secrets.MASK, "lang=" + Secrets.MASK);
        assertThat(masked.auth()).isEqualTo(new Auth.Basic("ann", Secrets.MASK));
    }

    @Test
    void learnsWhatVariablesAndBasicCredentialsHide() {
        secrets.learn(Request.builder()
                .headers(List.of(Row.of("Authorization", "Basic Ym86aW5zaWRlLWJhc2lj")))
                .auth(new Auth.Basic("ann", "{{plain}}"))
                .build());
        String encoded = Base64.getEncoder().withoutPadding().encodeToString("ann:held-in-plain-1".getBytes(UTF_8));
        assertThat(hidden("held-in-plain-1, inside-basic, " + encoded)).isEqualTo("#, #, #");
    }

    @Test
    void givesAModelPlaceholdersThatTurnBack() {
        Placeholders placeholders = secrets.placeholders();
        String masked = placeholders.masker().mask("?token=a%2F$1&v=" + VAULT);
        assertThat(masked).isEqualTo("?token={{secret_1}}&v={{vault}}");
        assertThat(placeholders.usedIn(masked))
                .isEqualTo(Map.of("secret_1", new Placeholders.Hidden("a/$1", "a%2F$1")));
        assertThatThrownBy(() -> placeholders.usedIn("{{secret_2}}")).hasMessageContaining("no known credential");
    }

    @Test
    void spreadsNoStockPassword() {
        secrets.learn(new Auth.Basic("admin", "admin"));
        assertThat(hidden("/admin/users?password=admin")).isEqualTo("/admin/users?password=#");
    }

    @Test
    void masksACredentialThatAnExcerptCutsInto() {
        assertThat(secrets.masker().excerpt("?token=abcdef&token=ghijkl", 9, 22))
                .isEqualTo(Secrets.MASK + "&token=" + Secrets.MASK);
    }

    @Test
    void spreadsNoPlainWordOfAResponse() {
        String body = "{\"token\":\"USDC\",\"pair\":\"USDC/ETH\"}";
        secrets.learn(new Exchange.Response(200, "", List.of(), body, 0, false, false, 0, null));
        assertThat(hidden(body)).isEqualTo("{\"token\":\"#\",\"pair\":\"USDC/ETH\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "ab"})
    void findsAValueInsideLongerBase64(String before) {
        secrets.learnValue("a-long-client-secret");
        assertThat(hidden(Base64.getEncoder().encodeToString((before + "a-long-client-secret!").getBytes(UTF_8))))
                .contains("#")
                .hasSizeLessThan(10);
    }

    @Test
    void masksAnEncryptedKeyToItsEnd() {
        assertThat(
                        hidden(
                                "-----BEGIN RSA PRIVATE KEY-----\nProc-Type: 4,ENCRYPTED\n\nAAAA\n-----END RSA PRIVATE KEY----- after"))
                .isEqualTo("# after");
    }

    private String hidden(String text) {
        return secrets.masker().mask(text).replace(Secrets.MASK, "#");
    }
}
