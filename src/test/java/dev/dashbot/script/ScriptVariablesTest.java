package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScriptVariablesTest extends ScriptTestBase {
    @Test
    void theSendSeesWhatItsScriptSet() {
        scripted.send(
                scripted.request().params(List.of(Row.of("v", "{{v}}"))).scripts("ad.environment.set('v', 7)", ""));

        assertThat(api.last().target()).isEqualTo("/a?v=7");
    }

    @Test
    void aValueIsItselfInItsScriptAndJsonTextAfterwards() {
        assertThat(scripted.evaluate("(ad.environment.set('o', { a: 1 }), ad.environment.get('o').a)"))
                .isEqualTo("1");
        assertThat(scripted.evaluate("typeof ad.environment.get('o'), ad.environment.get('o')"))
                .isEqualTo("string {\"a\":1}");
    }

    @Test
    void onlyTheActiveEnvironmentChangesAndItsDisabledVariablesStay() {
        server.setVariables(Variable.of("shared", "1"));
        Variable disabled = new Variable("off", "1", false, false);
        String id = server.ok(
                        "POST",
                        "/environments",
                        new Environment("", 0, "Staging", List.of(Variable.of("old", "1"), disabled)))
                .get("id")
                .asText();
        server.ok("PATCH", "/settings", Map.of("activeEnvironment", id));

        scripted.before("ad.environment.clear(); ad.environment.set('token', String(ad.environment.has('off')))");

        assertThat(server.variables(id)).containsExactly(disabled, new Variable("token", "false", true, true));
        assertThat(scripted.globals()).isEqualTo(Map.of("shared", "1"));
    }

    @Test
    void whatWasSetBeforeAThrowIsKept() {
        scripted.before("ad.environment.set('kept', 'yes'); throw 1");

        assertThat(scripted.globals()).containsEntry("kept", "yes");
    }

    @Test
    void sendsAtTheSameTimeKeepEachOthersVariables() throws Exception {
        int count = 6;
        CountDownLatch arrived = new CountDownLatch(count);
        api.answer((request, exchange) -> {
            arrived.countDown();
            arrived.await();
            ApiStub.respond(exchange, 200, "");
        });
        List<Callable<Exchange>> sends = IntStream.range(0, count)
                .<Callable<Exchange>>mapToObj(index -> () -> scripted.send(scripted.request()
                        .scripts(
                                "ad.environment.set('before%d', 1)".formatted(index),
                                "ad.environment.set('after%d', 1)".formatted(index))))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(count);

        threads.invokeAll(sends);
        threads.shutdown();

        assertThat(scripted.globals()).hasSize(2 * count);
    }

    @Test
    void settingTheSameValueChangesNoRevision() {
        scripted.before("ad.environment.set('v', 'same')");
        JsonNode before = server.get("/environments/global");

        scripted.before("ad.environment.set('v', 'same')");

        assertThat(server.get("/environments/global")).isEqualTo(before);
    }

    @Test
    void secretsAreMaskedInOutputTestsErrorsAndHistory() {
        server.setVariables(new Variable("old", "first-value", true, true), new Variable("kept", "", true, true));
        api.answer(200, "{\"plain\":\"second-value\"}");

        Exchange exchange = scripted.after("""
            const [old, fresh] = [ad.environment.get("old"), ad.response.json().plain];
            console.log(old, fresh, "x".repeat(15990) + old);
            ad.environment.unset("old");
            ad.environment.set("kept", fresh);
            ad.test(old, () => ad.expect(fresh).to.equal(old)); // first-value
            throw new Error(fresh);""");

        assertThat(Json.write(List.of(
                        scripted.log(exchange, "script"), exchange.tests(), exchange.error(), exchange.scripts())))
                .doesNotContain("first-", "second-")
                .contains(Secrets.MASK);
    }

    @Test
    void aVariableThatGetsAnIssuedCredentialBecomesSecretWhateverItsName() {
        server.setVariables(Variable.of("old", "stale"));
        api.answer(200, "{\"access_token\":\"zq1a2b3c4d5e6f7\",\"id\":\"a1b2c3d4e5f6g7\"}");

        scripted.after("""
            const answer = ad.response.json();
            ad.environment.set("old", "Bearer " + answer.access_token);
            ad.environment.set("t", answer.access_token);
            ad.environment.set("user", answer.id);""");

        assertThat(server.variables(Environment.GLOBAL))
                .filteredOn(Variable::secret)
                .extracting(Variable::name)
                .containsExactly("old", "t");
    }

    @Test
    void aCredentialIsMaskedWhereAMessageCutsItShort() {
        String token = "zq1-a1b2c3d4e5f6g7h8i9j0k1l2";
        server.setVariables(new Variable("kept", token, true, true));
        api.answer(200, "x ".repeat(90) + token);

        Exchange exchange = scripted.after("""
            pm.test("Postman's", () => pm.response.to.have.body("x"));
            pm.test("Chai's", () => pm.expect(pm.response.text()).to.equal("x"));
            console.log(pm.environment.get("kept").slice(0, 10) + "... and so on...");""");

        assertThat(exchange.tests())
                .hasSize(2)
                .allSatisfy(test -> assertThat(test.message()).contains("x " + Secrets.MASK + "…"));
        assertThat(Json.write(scripted.log(exchange, "script"))).contains(Secrets.MASK + "... and so on...");
    }

    @Test
    void aCredentialThatAScriptPutsInAHeaderIsMaskedInItsOutput() {
        Exchange exchange = scripted.before(
                "const key = 'made' + '-up-here'; console.log(key); ad.request.headers.set('X-Api-Key', key)");

        assertThat(api.last().header("x-api-key")).isEqualTo("made-up-here");
        assertThat(Json.write(
                        List.of(scripted.log(exchange, "script"), scripted.log(exchange, "network"), exchange.sent())))
                .doesNotContain("made-up");
    }
}
