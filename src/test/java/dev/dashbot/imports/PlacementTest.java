package dev.dashbot.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Request REQUEST = Request.builder()
            .url("{{root}}/a")
            .auth(new Auth.Bearer("{{token}}"))
            .scripts("pm.environment.get('host'); headers.get('host')", "")
            .build();

    @Test
    void givesAnotherApiVariablesOfItsOwnInScriptsAndEnvironmentsToo() {
        Variables existing = Variables.of(List.of(
                Variable.of("root", "http://{{host}}"), Variable.of("host", "a.example"), Variable.of("token", "")));
        Placement placement = new Placement(
                collection(
                        Variable.of("root", "http://{{host}}"),
                        Variable.of("host", "b.example"),
                        Variable.of("token", "of-b")),
                existing,
                null,
                name -> true);

        Request placed = placement.place(REQUEST);

        Filler filler = new Filler(new Variables(placement.global(), null));
        assertThat(filler.fill(placed.url() + " " + placed.auth().secrets())).isEqualTo("http://b.example/a [of-b]");
        assertThat(filler.fill("{{root}} [{{token}}]")).isEqualTo("http://a.example []");
        assertThat(placed.preRequestScript()).isEqualTo("pm.environment.get('host_V2'); headers.get('host')");
        assertThat(placement.environments().get(0).variables()).containsExactly(Variable.of("host_V2", "dev.example"));
    }

    @Test
    void takesAValueThatNoRequestUsesYet() {
        Placement placement = new Placement(
                collection(Variable.of("token", "")),
                Variables.of(List.of(Variable.of("token", "prepared"))),
                null,
                name -> false);
        assertThat(placement.place(REQUEST).auth()).isEqualTo(REQUEST.auth());
        assertThat(placement.global().variables()).containsExactly(Variable.of("token", "prepared"));
    }

    @Test
    void warnsOfAnUndeclaredVariableThatOtherRequestsUse() {
        Placement placement =
                new Placement(collection(), Variables.of(List.of(Variable.of("token", "of-a"))), null, name -> true);
        assertThat(placement.warnings()).singleElement().asString().contains("meant for this API: token");
    }

    private static Imported collection(Variable... variables) {
        Environment dev = new Environment("", 0, "Dev", List.of(Variable.of("host", "dev.example")));
        return new Imported(
                "postman",
                Imported.Overview.of("", ""),
                List.of(REQUEST),
                List.of(variables),
                List.of(dev),
                List.of(),
                List.of(),
                null);
    }
}
