package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's examples. One that begins with "// Pre-request" runs before the send, and any other after it. */
class DocumentedScriptsTest extends ScriptTestBase {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```js\n(.*?)```");

    static Stream<String> examples() throws IOException {
        String manual =
                Files.readString(Path.of("docs/scripting.md")) + Files.readString(Path.of("docs/postman-scripts.md"));
        return EXAMPLE.matcher(manual).results().map(example -> example.group(1));
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void anExampleRunsAndItsTestsPass(String example) {
        server.setVariables(Variable.of("baseUrl", api.url()), new Variable("signingKey", "k-71c4e0", true, true));
        api.answer(200, "{\"id\":7,\"name\":\"Ada\",\"roles\":[\"admin\"],\"token\":\"t-5d20c9\"}");

        Exchange exchange = example.startsWith("// Pre-request") ? scripted.before(example) : scripted.after(example);

        assertThat(exchange.error()).isNull();
        assertThat(exchange.tests())
                .allMatch(Exchange.TestResult::passed)
                .hasSize(example.split("\\.test\\(", -1).length - 1);
    }
}
