package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PmVariablesTest extends ScriptTestBase {
    @Test
    void valuesKeepTheirTypeAcrossRequests() {
        server.setVariables(new Variable("edited", "{oops", false, true, true));

        scripted.before("""
            pm.environment.set('n', 5);
            pm.globals.set('text', '5');
            pm.collectionVariables.set('o', { a: [true] });
            pm.globals.set('day', new Date(0));
            pm.globals.set('sum', CryptoJS.enc.Utf8.parse('a'));
            pm.variables.set('local', 1);
            """);

        assertThat(scripted.evaluate("pm.variables.toObject()")).isEqualTo("""
            {"edited":"{oops","n":5,"text":"5","o":{"a":[true]},"day":"1970-01-01T00:00:00.000Z","sum":"61"}""");
    }

    @Test
    void onlyAnActiveEnvironmentCanBeCleared() {
        server.setVariables(Variable.of("shared", "1"));
        Exchange refused =
                scripted.before("pm.environment.clear(); pm.globals.clear(); pm.collectionVariables.clear()");
        String id = activate(
                server.ok("POST", "/environments", new Environment("", 0, "Dev", List.of(Variable.of("own", "1")))));

        scripted.before("pm.environment.clear(); pm.variables.clear()");

        assertThat(scripted.log(refused, "script")).hasSize(3).allMatch(entry -> entry.level() == LogEntry.Level.WARN);
        assertThat(server.variables(id)).isEmpty();
        assertThat(scripted.globals()).containsOnlyKeys("shared");
    }

    @Test
    void everyDocumentedDynamicVariableHasAValue() throws IOException {
        String page = Files.readString(Path.of("docs/postman-scripts.md"));
        String table = page.substring(page.indexOf("| kind | names |"), page.indexOf("## Sending"));
        List<String> references = Pattern.compile("`(\\w+)`")
                .matcher(table)
                .results()
                .map(name -> "{{$random" + name.group(1) + "}}")
                .toList();

        assertThat(references).hasSizeGreaterThan(60);
        assertThat(scripted.evaluate("pm.variables.replaceIn(" + Json.write(references) + ")"))
                .doesNotContain("{{", "\"\"");
    }

    @Test
    void anImportedCollectionRunsEndToEnd() {
        api.answer(200, "{\"id\":7}");
        activate(server.ok("POST", "/imports", """
            {"name": "Staging", "_postman_variable_scope": "environment", "values": [{"key": "page", "value": 2}]}
            """).at("/environments/0"));
        JsonNode imported = server.ok("POST", "/imports", """
            {"info": {"name": "Shop", "schema": "https://schema.getpostman.com/json/collection/v2.1.0/collection.json"},
             "variable": [{"key": "shop", "value": "%s"}, {"key": "size", "value": "5", "type": "number"}],
             "event": [{"listen": "prerequest", "script": {"exec": ["const step = 'C'; pm.variables.set('order', step)"]}}],
             "item": [{"name": "Users", "variable": [{"key": "strict", "value": true}],
               "event": [{"listen": "prerequest", "script": {"exec": ["const step = 'F'; pm.variables.set('order', pm.variables.get('order') + step)"]}},
                         {"listen": "test", "script": {"exec": ["tests['ok'] = responseCode.code === 200"]}}],
               "item": [
                 {"name": "Create", "request": "{{shop}}/users",
                  "event": [{"listen": "test", "script": {"exec": ["pm.collectionVariables.set('id', pm.response.json().id)"]}}]},
                 {"name": "Read", "request": "{{shop}}/users/{{id}}?order={{order}}&n={{$randomInt}}",
                  "event": [{"listen": "test", "script": {"exec": [
                    "pm.test(pm.environment.name, () => pm.expect(['id', 'size', 'page', 'strict'].map((name) => pm.variables.get(name))).to.eql([7, 5, 2, true]))"]}}]}]}]}
            """.formatted(api.url()));
        Request[] requests = Json.read(imported.get("requests"), Request[].class);

        server.send(requests[0]);
        Exchange read = server.send(requests[1]);

        assertThat(imported.get("warnings")).isEmpty();
        assertThat(api.last().target()).matches("/users/7\\?order=CF&n=\\d+");
        assertThat(read.tests())
                .map(test -> test.name() + " " + test.passed() + test.message())
                .containsExactly("ok true", "Staging true");
    }

    private String activate(JsonNode environment) {
        String id = environment.get("id").asText();
        server.ok("PATCH", "/settings", Map.of("activeEnvironment", id));
        return id;
    }
}
