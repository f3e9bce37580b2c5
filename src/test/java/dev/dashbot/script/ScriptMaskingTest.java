package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptMaskingTest extends ScriptTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pm.environment.set('token', v); console.log(v); pm.environment.unset('token')",
                "pm.environment.set('hidden', v); console.log(v); pm.environment.set('hidden', '')",
                "pm.variables.set('hidden', v); console.log(v)",
                "ad.request.headers.set('Authorization', 'Bearer ' + v); throw Error(v)",
                "ad.environment.set('hidden', v); ad.crypto.hmac(v, 'sha256', 'misplaced')"
            })
    void aCredentialThatAScriptHeldOnlyForAWhileIsMasked(String script) {
        server.setVariables(new Variable("hidden", "an-earlier-value", true, true, false));

        Exchange exchange = scripted.before("const v = 'zq8'.repeat(20);\n" + script);

        assertThat(scripted.log(exchange, "script").get(0).message())
                .contains(Secrets.MASK)
                .doesNotContain("zq8");
        assertThat(String.valueOf(exchange.error())).doesNotContain("zq8");
    }
}
