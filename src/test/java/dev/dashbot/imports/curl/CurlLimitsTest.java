package dev.dashbot.imports.curl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CurlLimitsTest {
    private final CurlImporter importer = new CurlImporter();

    @Test
    void readsABodyOfManyMegabytes() {
        String body = "{\"k\":\"v\"},".repeat(800_000);

        Imported imported = importer.read("curl h.example -d \"" + body.replace("\"", "\\\"") + "\"");

        assertThat(imported.requests().get(0).body()).isEqualTo(new Body.Text(body));
    }

    @Test
    void refusesDeeplyNestedSubstitutions() {
        assertThatThrownBy(() -> importer.read("curl h.example -d " + "$(".repeat(100_000)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("nested more than 16 deep");
    }

    @Test
    void refusesVariablesThatDoubleWithoutEnd() {
        String paste = "A=xxxxxxxx\n" + "A=$A$A\n".repeat(60) + "curl h.example -d $A";

        assertThatThrownBy(() -> importer.read(paste))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("64 MiB");
    }

    @Test
    void importsTheFirstHundredOfALargePattern() {
        Imported imported = importer.read("curl 'h.example/[1-999999999999]/[1-999999999999]'");

        assertThat(imported.requests())
                .hasSize(100)
                .last()
                .extracting(Request::url)
                .isEqualTo("http://h.example/1/100");
        assertThat(imported.warnings()).singleElement().asString().contains("first 100");
    }

    @Test
    void placesAnErrorFarIntoAPaste() {
        assertThatThrownBy(() -> importer.read("Some prose.\n".repeat(5000) + "curl h.example -H '😀' 'open"))
                .hasMessageContaining("line 5001, column 23");
    }

    @Test
    void stopsListingWarningsAfterAHundred() {
        assertThat(importer.read("curl -n h.example\n".repeat(500)).warnings()).hasSize(101);
    }

    @Property(seed = "20260101", tries = 3000)
    void givesRequestsOrAPlacedErrorThatQuotesNoCredential(@ForAll("scraps") List<String> scraps) {
        String paste = "curl -u ann:hunter2 " + String.join("", scraps);
        try {
            Imported imported = importer.read(paste);
            assertThat(imported.requests()).isNotEmpty();
            assertThat(imported.warnings().toString()).doesNotContain("hunter2");
        } catch (Problem problem) {
            assertThat(problem.detail())
                    .containsPattern("line \\d+, column \\d+")
                    .doesNotContain("hunter2");
        }
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        String scraps =
                " · · ·\n·\r\n·'·\"·\\·^·`·$·$(·)·(·${A·}·{·[·]·1-3·,·%·%A%·$'·\\x·ff·<<·<·>·EOF·|·&·;·#·=·@·-·--·“·’·–·```"
                        + "· h.example/·http://·?·:·.·curl ·curl.exe ·A=·set A=·$A = ·$A·@'·echo ·printf · -d · -F · -H · -G · -T · -z "
                        + "· -K - · -r · --json · --data-urlencode · --next · --variable · --expand-url · --% ·;type=·{{A}}";
        return Arbitraries.of(scraps.split("·", -1)).list().ofMaxSize(25);
    }
}
