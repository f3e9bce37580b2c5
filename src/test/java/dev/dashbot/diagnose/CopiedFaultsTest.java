package dev.dashbot.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What comes along when a request is copied from a shell, code or a manual. JSON is written with single quotes here. */
class CopiedFaultsTest extends FaultTable {
    @Override
    Stream<Fault> fixable() {
        return Stream.of(
                token("a token endpoint's answer", json("{'expires_in': 60, 'access_token': '" + Fault.TOKEN + "'}")),
                token("braces", "{" + Fault.TOKEN + "}"),
                Fault.of("a header's line")
                        .header("X-Api-Key", "X-Api-Key: " + Fault.TOKEN)
                        .refused(401)
                        .untilHeader("x-api-key", Fault.TOKEN),
                Fault.of("curl's flag in a name").header("-H X-Shop", "a").untilHeader("x-shop", "a"),
                Fault.of("brackets around an id")
                        .path("/users/{42}/<7>")
                        .refused(404)
                        .untilTarget("/users/42/7"),
                body("a call", "JSON.stringify({a: 1})", "{}", "{'a': 1}"),
                Fault.of("curl's data").json("-d '[1]'").untilBody("[1]"),
                body(
                        "Serde",
                        "{'r': 'Admin'}",
                        "{'error':'unknown variant `Admin`, expected `admin` or `user`'}",
                        "{'r': 'admin'}"),
                token("an env line", "export API_TOKEN=" + Fault.TOKEN),
                token("an env line in a variable", "{{t}}").variable("t", "TOKEN=" + Fault.TOKEN),
                Fault.of("a pair as the user name")
                        .auth(new Auth.Basic("a:b", ""))
                        .refused(401)
                        .untilHeader("authorization", "Basic YTpi"),
                Fault.of("a shell variable as the token")
                        .header("Authorization", "Bearer $TOKEN")
                        .variable("TOKEN", Fault.TOKEN)
                        .refused(401)
                        .untilHeader("authorization", "Bearer " + Fault.TOKEN)
                        .saying("another notation"),
                Fault.of("a copied Host")
                        .header("Host", "shop.example")
                        .refused(404)
                        .until(received -> api.host().equals(received.header("host"))),
                Fault.of("a method in the path")
                        .path("/v1/GET /users")
                        .refused(404)
                        .untilTarget("/v1/users"),
                Fault.of("a URI template")
                        .path("/users{/id}{?page,size}")
                        .refused(404)
                        .untilTarget("/users"),
                Fault.of("a shell's escapes")
                        .path("/s\\?q\\=a\\&n\\=2")
                        .refused(404)
                        .untilTarget("/s?q=a&n=2"),
                Fault.of("a quoted value").param("q", "'a'", true).untilTarget("/users?q=a"),
                Fault.of("a pair as a name").param("q=a", "", true).untilTarget("/users?q=a"),
                body("no braces", "'a': 1", "{}", "{'a': 1}"),
                body("a statement", "const body = {a: 1};", "{}", "{'a': 1}"),
                body("entities", "{&quot;a&quot;: &quot;b &amp; c&quot;}", "{}", "{'a': 'b & c'}"),
                body("a fence", "```json\n{'a': 1}\n```", "{}", "{'a': 1}").saying("Markdown fence"),
                Fault.of("XML")
                        .post("\n<?xml version='1.0'?><a>b & c &lt;<![CDATA[$&]]></a>", "text/xml")
                        .untilBody("<?xml version='1.0'?><a>b &amp; c &lt;<![CDATA[$&]]></a>"),
                body(
                        "a list",
                        "{'a': 1}",
                        "{'detail':[{'loc':['body'],'msg':'Input should be a valid list'}]}",
                        "[{'a': 1}]"),
                body(
                        "a Rails key",
                        "{'a': 1}",
                        "{'error':'param is missing or the value is empty: user'}",
                        "{'user': {'a': 1}}"),
                body(
                        "a day first",
                        "{'due': '25/12/2024'}",
                        "{'errors':{'due':['must match the format Y-m-d.']}}",
                        "{'due': '2024-12-25'}"),
                body(
                        "a time",
                        "{'at': '2024-12-25 10:00:00'}",
                        "{'errors':{'$.at':['could not be converted to System.DateTime.']}}",
                        "{'at': '2024-12-25T10:00:00Z'}"),
                body(
                        "a confirmation",
                        "{'email': 'a'}",
                        "{'errors':{'email':['The email confirmation does not match.']}}",
                        "{'email': 'a','email_confirmation': 'a'}"),
                body(
                        "Go",
                        "{'zip': 1}",
                        "{'error':'cannot unmarshal number into Go struct field Address.zip of type string'}",
                        "{'zip': '1'}"),
                body(
                        "Jackson",
                        "{'role': 'admin'}",
                        "{'message':'from String \\'admin\\': not one of the values accepted for Enum class: [USER, ADMIN]'}",
                        "{'role': 'ADMIN'}"));
    }

    @Override
    Stream<Fault> unfixable() {
        return Stream.of(
                token("padding", "YWJjZGVmZ2hpamtleQ=="),
                Fault.of("a token in Rails' notation")
                        .header("Authorization", "Token token=abcdef123456")
                        .refused(401),
                Fault.of("a key as Firebase takes it")
                        .header("Authorization", "key=abcdef123456")
                        .refused(401),
                Fault.of("a quoted phrase").param("q", "\"red fox\"", true),
                body(
                        "a day or a month first",
                        "{'due': '03/04/2024'}",
                        "{'errors':{'due':['must match the format Y-m-d.']}}",
                        ""),
                body(
                        "a lone value for Rails",
                        "{'a': 1}",
                        "{'error':'param is missing or the value is empty: user_id'}",
                        ""),
                Fault.of("no body").method("POST").saying("has no body"),
                Fault.of("an XML fault")
                        .post("<a>&amp;</a>", "text/xml")
                        .refused(
                                500,
                                "<Fault><faultstring>No such account</faultstring></Fault>",
                                "Content-Type",
                                "text/xml")
                        .saying("No such account"));
    }

    @Test
    void aRedirectToASignInPageIsNoSuccess() {
        Request request = create(Fault.of("signed out"));
        api.answer((received, exchange) -> ApiStub.respond(
                exchange,
                received.target().equals("/login") ? 200 : 302,
                "<html></html>",
                "Location",
                "/login",
                "Content-Type",
                "text/html"));
        app.send(request);

        assertThat(debug(request).explanation()).contains("redirected to a sign-in page");
    }

    @Test
    void aVariableThatWasSetSinceOnlyNeedsAnotherSend() {
        Request request = create(Fault.of("undefined").path("/users/{{id}}"));
        app.send(request);
        app.setVariables(Variable.of("id", "7"));

        assertThat(debug(request).explanation()).contains("has one now");
    }

    @Test
    void oauthIsMadeToAskForAMissingScope() {
        Auth oauth = Json.read(
                json("{'type':'oauth2','grant':'client_credentials','clientId':'c','scope':'read','tokenUrl':'%s/token'}")
                        .formatted(api.url()),
                Auth.class);
        Request request = create(Fault.of("a scope").auth(oauth));
        api.answer((received, exchange) -> {
            if (received.target().equals("/token")) {
                String token = received.text().contains("write") ? "tok-wide-4471" : Fault.TOKEN;
                ApiStub.respond(exchange, 200, Json.write(Map.of("access_token", token, "token_type", "Bearer")));
            } else if (received.header("authorization").contains("wide")) {
                ApiStub.respond(exchange, 200, "{}");
            } else {
                ApiStub.respond(
                        exchange,
                        403,
                        "{}",
                        "WWW-Authenticate",
                        json("Bearer error='insufficient_scope', scope='write'"));
            }
        });

        assertThat(assertMended(request).explanation()).contains("the scope `write`");
    }

    private static Fault token(String name, String typed) {
        return Fault.of(name).bearer(typed).refused(401).untilHeader("authorization", "Bearer " + Fault.TOKEN);
    }

    private static Fault body(String name, String typed, String error, String wanted) {
        return Fault.of(name).json(json(typed)).refused(400, json(error)).untilBody(json(wanted));
    }

    private static String json(String text) {
        return text.replace('\'', '"');
    }
}
