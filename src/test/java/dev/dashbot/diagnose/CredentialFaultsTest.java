package dev.dashbot.diagnose;

import static dev.dashbot.diagnose.Fault.TOKEN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.auth.Signer;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CredentialFaultsTest extends FaultTable {
    private static final String AUTHORIZATION = "Authorization";
    private static final String CHALLENGE = "WWW-Authenticate";

    @Override
    Stream<Fault> fixable() {
        return Stream.of(
                token("no scheme").header(AUTHORIZATION, TOKEN),
                token("no scheme before a variable")
                        .header(AUTHORIZATION, "{{t}}")
                        .variable("t", TOKEN),
                token("doubled in auth").bearer("Bearer " + TOKEN),
                token("doubled in a header").header(AUTHORIZATION, "Bearer Bearer " + TOKEN),
                token("doubled by a variable")
                        .header(AUTHORIZATION, "Bearer {{t}}")
                        .variable("t", "Bearer " + TOKEN),
                token("doubled by auth's variable").bearer("{{t}}").variable("t", "bearer " + TOKEN),
                token("the name in the value").header(AUTHORIZATION, "Authorization: Bearer " + TOKEN),
                token("misspelt scheme").header(AUTHORIZATION, "Baerer " + TOKEN),
                token("scheme with a colon").header(AUTHORIZATION, "Bearer: " + TOKEN),
                token("scheme with no space")
                        .header(AUTHORIZATION, "Bearer{{t}}")
                        .variable("t", TOKEN),
                token("quotes").bearer('"' + TOKEN + '"'),
                token("quotes after the scheme").header(AUTHORIZATION, "Bearer '" + TOKEN + "'"),
                token("quotes in a secret").bearer("{{t}}").variable(new Variable("t", '"' + TOKEN + '"', true, true)),
                token("quotes in a plain variable")
                        .header(AUTHORIZATION, "Bearer {{t}}")
                        .variable("t", "“" + TOKEN + "”"),
                token("brackets").header(AUTHORIZATION, "Bearer <" + TOKEN + ">"),
                token("two spaces").header(AUTHORIZATION, "Bearer  " + TOKEN),
                token("a line break in a variable")
                        .bearer("{{t}}")
                        .variable("t", TOKEN + "\n")
                        .saying("variable `t`"),
                token("a space in a variable")
                        .header(AUTHORIZATION, "Bearer {{t}}")
                        .variable("t", " " + TOKEN),
                token("an invisible character").bearer(TOKEN + "\u200B"),
                token("a placeholder").header(AUTHORIZATION, "Bearer <token>").variable("access_token", TOKEN),
                token("a placeholder in capitals").bearer("YOUR_ACCESS_TOKEN").variable("token", TOKEN),
                token("switched off").headerOff(AUTHORIZATION, "Bearer " + TOKEN),
                token("British spelling").header("Authorisation", "Bearer " + TOKEN),
                token("another word").header("Authentication", "Bearer " + TOKEN),
                token("a colon in the name").header("Authorization:", "Bearer " + TOKEN),
                token("misspelt, and no scheme").header("Autorization", TOKEN),
                token("missing, with a variable").variable("accessToken", TOKEN),
                token("an empty token").bearer("").variable("token", TOKEN),
                token("a header over auth")
                        .header(AUTHORIZATION, "Bearer old-0a1b2c3d")
                        .bearer(TOKEN),
                token("Basic before a token, unchallenged").header(AUTHORIZATION, "Basic " + TOKEN),
                token("two headers")
                        .header(AUTHORIZATION, "Bearer old-0a1b2c3d")
                        .header(AUTHORIZATION, "Bearer " + TOKEN),
                challenged("another scheme").header(AUTHORIZATION, "Token " + TOKEN),
                challenged("Basic before a token").header(AUTHORIZATION, "Basic " + TOKEN),
                challenged("a key for a token").header("X-API-Key", TOKEN),
                challenged("a token in the URL").path("/users?a=1&access_token=" + TOKEN),
                Fault.of("bearer for Token")
                        .bearer(TOKEN)
                        .refused(401, "{}", CHALLENGE, "Token")
                        .untilHeader("authorization", "Token " + TOKEN),
                Fault.of("Token in bearer auth")
                        .bearer("Token " + TOKEN)
                        .refused(401)
                        .untilHeader("authorization", "Token " + TOKEN),
                basic("unencoded").header(AUTHORIZATION, "Basic ann:" + TOKEN),
                basic("unencoded variables")
                        .header(AUTHORIZATION, "Basic {{u}}:{{p}}")
                        .variable("u", "ann")
                        .variable("p", TOKEN),
                basic("encoded by echo").header(AUTHORIZATION, Signer.basicCredentials("ann", TOKEN + "\n")),
                basic("a padded password").auth(new Auth.Basic("ann", TOKEN + " ")),
                basic("Digest for Basic").auth(Auth.Digest.of("ann", TOKEN)),
                basic("missing, with variables").variable("username", "ann").variable("password", TOKEN),
                Fault.of("Basic for Digest")
                        .auth(new Auth.Basic("ann", TOKEN))
                        .refused(401, "{}", CHALLENGE, "Digest realm=\"a, b\", nonce=\"n\", qop=\"auth\"")
                        .until(received ->
                                String.valueOf(received.header("authorization")).startsWith("Digest username=\"ann\"")),
                key("in the query")
                        .param("api_key", TOKEN, true)
                        .refused(401, "{\"error\":\"Missing X-API-Key header\"}"),
                key("a header's name in the query").auth(new Auth.ApiKey("X-API-Key", TOKEN, Auth.Place.QUERY)),
                key("misspelt").header("X-API-Kye", TOKEN),
                key("with a scheme").header("X-API-Key", "Bearer " + TOKEN),
                key("missing").variable("api_key", TOKEN),
                Fault.of("a key in a header")
                        .header("X-API-Key", TOKEN)
                        .refused(403, "{\"message\":\"The api_key query parameter is required\"}")
                        .untilTarget("/users?api_key=" + TOKEN),
                Fault.of("a key switched off")
                        .param("api_key", TOKEN, false)
                        .refused(401)
                        .untilTarget("/users?api_key=" + TOKEN));
    }

    @Override
    Stream<Fault> unfixable() {
        return Stream.of(
                token("expired").bearer(jwt("{\"exp\":1500000000}")).saying("expired on 2017-07-14"),
                token("not yet valid")
                        .header(AUTHORIZATION, "Bearer " + jwt("{\"nbf\":4102444800}"))
                        .saying("starts on 2100-01-01"),
                Fault.of("a scope")
                        .bearer(jwt("{\"scope\":\"read\"}"))
                        .refused(403, "{}", CHALLENGE, "Bearer error=\"insufficient_scope\", scope=\"write\"")
                        .saying("the scope `write`; it has `read`"),
                token("a placeholder alone").bearer("<your token>").saying("placeholder"),
                token("cut short").bearer("sk-0a1b2c…").saying("only a part"),
                token("an empty variable")
                        .bearer("{{token}}")
                        .variable("token", "")
                        .saying("is empty"),
                token("merely wrong")
                        .bearer("old-0a1b2c3d")
                        .headerOff("X-API-Key", "k-0a1b2c3d")
                        .saying("doesn't accept"),
                token("another service's token").variable("github_token", TOKEN).saying("none were sent"),
                Fault.of("revoked")
                        .bearer(TOKEN)
                        .refused(401, "{}", CHALLENGE, "Bearer error=\"invalid_token\", error_description=\"Revoked\"")
                        .saying("Revoked"),
                Fault.of("a bare token that works")
                        .header(AUTHORIZATION, TOKEN)
                        .refused(200)
                        .saying("Nothing"),
                Fault.of("a bare token and a bad request")
                        .header(AUTHORIZATION, TOKEN)
                        .refused(400),
                Fault.of("a bare token and a crash")
                        .header(AUTHORIZATION, TOKEN)
                        .refused(500));
    }

    @Test
    void aFixKeepsReferencesAndDisabledRows() {
        Request request = create(token("both")
                .headerOff(AUTHORIZATION, "spare")
                .header(AUTHORIZATION, "Bearer old-0a1b2c3d")
                .bearer("{{t}}")
                .variable("t", TOKEN + "\n"));
        assertMended(request);
        assertThat(app.read(request).auth()).isEqualTo(new Auth.Bearer("{{t}}"));
        assertThat(app.read(request).headers())
                .containsExactly(
                        new Row(AUTHORIZATION, "spare", false), new Row(AUTHORIZATION, "Bearer old-0a1b2c3d", false));
    }

    @Test
    void aFoldersAuthIsInheritedAndNotCopied() {
        app.ok("PUT", "/folders", Folder.of("Shop", new Auth.Bearer(TOKEN)));
        Request request = create(token("in a folder").with(builder -> builder.folder("Shop")));
        assertMended(request);
        assertThat(app.read(request).auth()).isEqualTo(Auth.inherit());
    }

    @Test
    void credentialsAreNotPointedAtWhereARedirectLeads() {
        try (ApiStub other = new ApiStub()) {
            other.answer(401, "{}", CHALLENGE, "Bearer");
            assertNoFix(Fault.of("dropped")
                    .bearer(TOKEN)
                    .refused(302, "", "Location", other.url())
                    .saying("stayed behind"));
            assertNoFix(
                    Fault.of("asked for elsewhere").variable("token", TOKEN).refused(302, "", "Location", other.url()));
            other.answer(405, "{}", "Allow", "POST");
            assertNoFix(Fault.of("a lost POST")
                    .bearer(TOKEN)
                    .json("{}")
                    .refused(301, "", "Location", other.url())
                    .saying("yourself"));
        }
    }

    private static Fault token(String name) {
        return Fault.of(name).refused(401).untilHeader("authorization", "Bearer " + TOKEN);
    }

    private static Fault challenged(String name) {
        return token(name).refused(401, "{}", CHALLENGE, "Bearer realm=\"api\"");
    }

    private static Fault basic(String name) {
        return Fault.of("Basic: " + name)
                .refused(401, "{}", CHALLENGE, "Basic realm=\"api\"")
                .untilHeader("authorization", Signer.basicCredentials("ann", TOKEN));
    }

    private static Fault key(String name) {
        return Fault.of("a key: " + name).refused(401).untilHeader("x-api-key", TOKEN);
    }

    private static String jwt(String payload) {
        return "eyJhbGciOiJIUzI1NiJ9." + Base64.getUrlEncoder().withoutPadding().encodeToString(payload.getBytes(UTF_8))
                + ".c2ln";
    }
}
