package dev.dashbot.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptSecretsTest {
    private static final String SECRET = "zq7Hidden42";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const token = 'SECRET';",
                "const apiKey =\n  `SECRET`;",
                "const login = { user: 'ann', password: \"SECRET\" };",
                "headers['X-Api-Key'] = 'SECRET'",
                "ad.request.headers.set('Authorization', `Bearer SECRET`);",
                "ad.request.headers.set('Authorization', 'Bearer ' + 'SECRET');",
                "pm.request.headers.add({ key: 'X-Api-Key', value: 'SECRET' });",
                "pm.environment.set(\"client_secret\", \"SECRET\");",
                "const token = ad.environment.get('token') || 'SECRET';",
                "ad.expect(body.token).to.equal('SECRET');",
                "ad.crypto.hmac('sha256', 'SECRET', ad.request.body.get());",
                "CryptoJS.HmacSHA256(JSON.stringify(body, null), 'SECRET');",
                "btoa('ann:SECRET')",
                "pm.sendRequest(`https://a.example/${path}?api_key=SECRET&page=2`);",
                "ad.request.body.set('{\"password\":\"SECRET\"}');",
                "ad.request.body.set(\"{\\\"password\\\":\\\"SECRET\\\"}\");",
                "text.replace(/['\"]/g, ''); const half = size / 2, token = 'SECRET';",
                "// const token = 'SECRET';",
                "/* the password is SECRET */",
                "const token = 'SECRET"
            })
    void masksACredentialInALiteralOrAComment(String template) {
        assertThat(masked(template.replace("SECRET", SECRET))).isEqualTo(template.replace("SECRET", Secrets.MASK));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const token = ad.response.json().access_token;",
                "const { token } = body, password = makePassword(12);",
                "const login = {\n  password: user.password,\n  token: await fetchToken2(),\n};",
                "// const token = pm.environment.get('token');",
                "ad.request.headers.set('Authorization', 'Bearer ' + token);",
                "ad.request.headers.set('Authorization', `Bearer ${token}`);",
                "ad.request.headers.set('Authorization', 'Bearer {{token}}');",
                "if (typeof token === 'undefined') console.log('token: ' + token, 'and more');",
                "ad.test('has a token', () => ad.expect(body.token).to.be.a('string'));",
                "pem.replace('-----BEGIN PRIVATE KEY-----', ''); ad.test('is signed', check);",
                "ad.crypto.hmac('sha256', key, 'payload');"
            })
    void leavesCodeUnderACredentialsNameAlone(String script) {
        assertThat(masked(script).replace(Secrets.MASK, "-----BEGIN PRIVATE KEY-----"))
                .isEqualTo(script);
    }

    @Test
    void masksAPrivateKeyAndKeepsEveryLinesNumber() {
        String line = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASC";
        for (String script : List.of(
                "const pem = `-----BEGIN PRIVATE KEY-----\nLINE\nLINE\n-----END PRIVATE KEY-----`;\nfail();",
                "const pem = '-----BEGIN PRIVATE KEY-----\\n' +\n'LINE\\n' +\n'LINE\\n' +\n'-----END PRIVATE KEY-----';\nfail();")) {
            assertThat(masked(script.replace("LINE", line)))
                    .doesNotContain(line)
                    .hasLineCount(5)
                    .endsWith("\nfail();");
        }
    }

    @Test
    void masksAScriptsCredentialElsewhereAndAKnownOneInAScript() {
        Secrets secrets = new Secrets(Variables.of(List.of(new Variable("vault", "it's-zq", true, true))));
        secrets.learn(Request.builder().scripts("", "token = '" + SECRET + "'").build());
        assertThat(secrets.masker().mask("got " + SECRET)).isEqualTo("got " + Secrets.MASK);
        assertThat(secrets.masker().maskScript("use('it\\'s-zq')")).isEqualTo("use('" + Secrets.MASK + "')");
    }

    @Test
    void takesNoQuotedExpressionInAQuestionForACredential() {
        String question = "Why is const token = ad.response.json().token undefined?";
        assertThat(new Secrets(Variables.of(List.of())).masker().mask(question)).isEqualTo(question);
    }

    @Test
    void spellsACredentialForItsPlaceInAScript() {
        String value = "a'\"`$\\*/";
        String script = "f('X', \"X\", `$X${g('X')}`, X, /X/) /* X */".replace("X", "{{secret_1}}");
        assertThat(Placeholders.replaceInScript(script, Map.of("secret_1", new Placeholders.Hidden(value, value)), ""))
                .isEqualTo("""
                        f('a\\'\\"`$\\\\*/', "a'\\"`$\\\\*/", `$a'\\"\\`\\$\\\\*/${g('a\\'\\"`$\\\\*/')}`, \
                        "a'\\"`$\\\\*/", /a'\\"`\\$\\\\\\*\\//) /* a'\\"`$\\\\*\\/ */""");
    }

    private static String masked(String script) {
        Request request = Request.builder().scripts(script, "").build();
        Secrets secrets = new Secrets(Variables.of(List.of()));
        secrets.learn(request);
        return secrets.masker().mask(request).preRequestScript();
    }
}
