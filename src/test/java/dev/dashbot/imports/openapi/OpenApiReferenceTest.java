package dev.dashbot.imports.openapi;

import static dev.dashbot.imports.openapi.Specs.HEAD;
import static dev.dashbot.imports.openapi.Specs.SERVER;
import static dev.dashbot.imports.openapi.Specs.only;
import static dev.dashbot.imports.openapi.Specs.openApi;
import static dev.dashbot.imports.openapi.Specs.read;
import static dev.dashbot.imports.openapi.Specs.sent;
import static dev.dashbot.imports.openapi.Specs.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiReferenceTest {
    private static final String POST = "paths: {/x: {post: {requestBody: {content: {application/json: %s}}}}}\n";

    private final List<String> asked = new ArrayList<>();

    @Test
    void filesAreReadOnceEachAndRelativeToTheirHolder() {
        String main = HEAD + SERVER + "paths: {/x: {$ref: paths/x.yaml}}\ncomponents: {schemas: {Id: {enum: [7]}}}";
        Source source = source(
                main,
                Map.of(
                        "api.yaml", main,
                        "paths/x.yaml",
                                "post: {description: {$ref: x.md}, requestBody: {content: {application/json: {schema: {$ref: '../models/all.yaml#/Pet'}}}}}",
                        "paths/x.md", "# Adds: one",
                        "models/all.yaml", """
                        Pet: {required: [id, tag, kind], properties: {id: {$ref: '../api.yaml#/components/schemas/Id'}, tag: {$ref: '#/Tag'}, kind: {$ref: './all.yaml#/Tag'}}}
                        Tag: {enum: [t]}
                        """));
        JsonNode before = source.document().deepCopy();
        Imported imported = new OpenApiImporter().read(source);
        assertThat(sent(imported).text()).isEqualToIgnoringWhitespace("{\"id\":7,\"tag\":\"t\",\"kind\":\"t\"}");
        assertThat(only(imported).description()).isEqualTo("# Adds: one");
        assertThat(asked).containsExactlyInAnyOrder("paths/x.yaml", "paths/x.md", "models/all.yaml", "api.yaml");
        assertThat(source.document()).isEqualTo(before);
        assertThat(bundle(imported).findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> reference.startsWith("#/"));
        assertThat(read(bundle(imported).toString()).requests()).isEqualTo(imported.requests());
    }

    @Test
    void aPointerMayPassThroughAnIndexFile() {
        Source source = source(
                HEAD + SERVER + POST.formatted("{schema: {$ref: '#/components/schemas/Pet'}}")
                        + "components: {schemas: {$ref: models/index.yaml}}",
                Map.of("models/index.yaml", "Pet: {$ref: pet.yaml}", "models/pet.yaml", "enum: [7]"));
        Imported imported = new OpenApiImporter().read(source);
        assertThat(sent(imported).text()).isEqualTo("7");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void anExampleMayLieInAFile() {
        Source source = source(
                HEAD + SERVER + POST.formatted("{examples: {a: {externalValue: pet.json}}}"),
                Map.of("pet.json", "{\"a\": 1}"));
        assertThat(sent(new OpenApiImporter().read(source)).text()).isEqualToIgnoringWhitespace("{\"a\":1}");
    }

    @Test
    void aPasteReachesNoFile() {
        Imported imported = openApi(POST.formatted("{schema: {$ref: 'pet.yaml#/Pet'}}"));
        assertThat(warnings(imported)).singleElement().asString().contains("pet.yaml", "pasted or uploaded");
        assertThat(bundle(imported).findValues("$ref")).isEmpty();
    }

    @Test
    void aBrokenFileIsNamedWithItsLine() {
        Source source =
                source(HEAD + SERVER + POST.formatted("{schema: {$ref: pet.yaml}}"), Map.of("pet.yaml", "a: 1\nb: [}"));
        assertThat(warnings(new OpenApiImporter().read(source)))
                .singleElement()
                .asString()
                .contains("pet.yaml", "line 2");
    }

    @Test
    void anEndlessChainOfFilesIsCutOff() {
        Neighbours endless = name -> {
            asked.add(name);
            return ("x-next: {$ref: " + asked.size() + ".yaml}").getBytes(UTF_8);
        };
        byte[] main = (HEAD + SERVER + POST.formatted("{schema: {$ref: 0.yaml}}")).getBytes(UTF_8);
        assertThat(warnings(new OpenApiImporter().read(Source.of(main, "", endless))))
                .singleElement()
                .asString()
                .contains("5,000 files");
        assertThat(asked).hasSize(5000);
    }

    @Test
    void danglingAndCircularReferencesAreNamed() {
        Imported imported = openApi("""
                components: {parameters: {A: {$ref: '#/components/parameters/B'}, B: {$ref: '#/components/parameters/A'}}}
                paths: {/x: {get: {parameters: [{$ref: '#/components/parameters/A'}, {$ref: '#/nowhere'}]}}}
                """);
        assertThat(sent(imported).target()).isEqualTo("/x");
        assertThat(warnings(imported))
                .anyMatch(warning -> warning.contains("lead nowhere") && warning.contains("#/nowhere"))
                .anyMatch(warning -> warning.contains("back to themselves") && warning.contains("parameters/A"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#/components/schemas/a~1b%20c", "#components/schemas/Bare", "Bare", "#anchored", "urn:shop:pet"
            })
    void findsASchemaHoweverItIsNamed(String reference) {
        Imported imported = openApi(POST.formatted("{schema: {$ref: '" + reference + "'}}") + """
                components:
                  schemas:
                    a/b c: {enum: [7]}
                    Bare: {$anchor: anchored, enum: [7]}
                    Pet: {$id: 'urn:shop:pet', $ref: '#/$defs/Own', $defs: {Own: {enum: [7]}}}
                """);
        assertThat(sent(imported).text()).isEqualTo("7");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void aReferenceInsideAnExampleIsData() {
        Imported imported = openApi(POST.formatted("{example: {schema: {$ref: other.json}}}"));
        assertThat(sent(imported).text()).contains("other.json");
        assertThat(imported.warnings()).isEmpty();
    }

    private Source source(String main, Map<String, String> files) {
        return Source.of(main.getBytes(UTF_8), "", name -> {
            asked.add(name);
            return files.get(name).getBytes(UTF_8);
        });
    }

    private static JsonNode bundle(Imported imported) {
        return Json.parse(new String(imported.attachments().get(0).bytes(), UTF_8))
                .orElseThrow();
    }
}
