package dev.dashbot.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostmanScopesTest {
    private final Variables variables = Variables.of(List.of(Variable.of("shared", "1")))
            .with(new Environment("staging", 0, "Staging", List.of(Variable.of("own", "2"))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        pm.environment.get('own')           | pm.variables.get('own')
        pm.globals.set('shared', 2)         | pm.collectionVariables.set('shared', 2)
        postman.getGlobalVariable('shared') | pm.collectionVariables.get('shared')
        pm.environment.set('own', 3)        | pm.environment.set('own', 3)
        pm.globals.set('own', 3)            | pm.globals.set('own', 3)
        pm.environment.get('other')         | pm.environment.get('other')
        pm.globals.get('shared' + 1)        | pm.globals.get('shared' + 1)
        """)
    void onlyCallsThatWouldMissTheirVariableChange(String written, String exported) {
        Request request = Request.builder().scripts("", written).build();

        Request redirected = new PostmanScopes(variables, Set.of("shared", "own")).redirect(request);

        assertThat(redirected.postResponseScript()).isEqualTo(exported);
    }
}
