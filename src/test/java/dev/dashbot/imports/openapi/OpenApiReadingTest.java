package dev.dashbot.imports.openapi;

import static dev.dashbot.imports.openapi.Specs.HEAD;
import static dev.dashbot.imports.openapi.Specs.SERVER;
import static dev.dashbot.imports.openapi.Specs.only;
import static dev.dashbot.imports.openapi.Specs.openApi;
import static dev.dashbot.imports.openapi.Specs.read;
import static dev.dashbot.imports.openapi.Specs.sent;
import static dev.dashbot.imports.openapi.Specs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Source;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiReadingTest {
    private static final String PATHS = "\npaths: {/x: {get: {}}}";

    @Test
    void recognisesSpecsAndNotQuestionsAboutThem() {
        OpenApiImporter importer = new OpenApiImporter();
        assertThat(List.of(HEAD + "paths: {/a: [}", "{\"swagger\": \"2.0\"}", "swaggerVersion: '1.2'"))
                .allMatch(text -> importer.recognises(Source.pasted(text)));
        assertThat(List.of("openapi: what is it?", "How do I read openapi: 3.0.0", "{\"info\": {}, \"item\": []}"))
                .noneMatch(text -> importer.recognises(Source.pasted(text)));
    }

    @Test
    void namesAndFoldersComeFromSummariesAndTags() {
        Imported imported = read("""
                openapi: 3.1.0
                info: {title: Café/Bar, version: 1.10}
                servers: [{url: 'https://shop.example'}]
                paths:
                  /x:
                    get: {summary: "List\\n all", operationId: list, tags: [in/out, other], description: Lists.}
                    put: {operationId: replace}
                    post: {}
                """);
        assertThat(imported.requests())
                .extracting(Request::name, Request::folder, Request::description)
                .containsExactly(
                        tuple("List all", "Café∕Bar/in∕out", "Lists."),
                        tuple("replace", "Café∕Bar", ""),
                        tuple("/x", "Café∕Bar", ""));
        assertThat(imported.requests().get(0).operation())
                .isEqualTo(new Request.Operation(imported.spec().id(), "GET", "/x"));
        assertThat(imported.variables()).extracting(Variable::name).containsExactly("BASE_URL_CAFE_BAR");
        assertThat(imported.overview())
                .isEqualTo(new Imported.Overview(
                        "OpenAPI 3.1.0", "Café/Bar", "1.10", List.of("https://shop.example"), List.of()));
    }

    @ParameterizedTest
    @CsvSource({"swagger: 2.0, Swagger 2.0", "openapi: 3.2.0, rules of 3.1", "openapi: latest, OpenAPI 3"})
    void anOddVersionImportsWithAWarning(String version, String warning) {
        assertThat(warnings(read(version + "\ninfo: {title: Shop}\n" + SERVER + PATHS)))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {swaggerVersion: "1.2", apis: []}               ~ Swagger 1.2
            {openapi: 4.0.0, paths: {/x: {get: {}}}}        ~ OpenAPI 4.0.0
            {openapi: 3.1.0, webhooks: {new: {post: {}}}}   ~ only webhooks
            {openapi: 3.0.0, paths: {x-note: {get: {}}}}    ~ no operations
            {openapi: 3.0.0, paths: {$ref: paths.yaml}}     ~ paths.yaml
            """)
    void refusesWhatGivesNoRequest(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Problem.class).hasMessageContaining(cause);
    }

    @Test
    void nodesOfTheWrongTypeAreReadAsFarAsPossible() {
        Imported imported = openApi("""
                paths:
                  /broken: 5
                  /x:
                    GET: {tags: pets, parameters: {name: q, in: query, required: 'true', example: 1}, requestBody: none, responses: []}
                """);
        assertThat(sent(imported).target()).isEqualTo("/x?q=1");
        assertThat(only(imported).folder()).isEqualTo("Shop/pets");
        assertThat(warnings(imported)).singleElement().asString().contains("/broken", "the tags of GET /x");
    }

    @Test
    void aRepeatedFlawIsOneWarning() {
        String paths = IntStream.range(0, 300)
                .mapToObj(" /x%d: {post: {callbacks: {done: {}}}}\n"::formatted)
                .collect(Collectors.joining());
        assertThat(warnings(openApi("webhooks: {paid: {}}\npaths:\n" + paths)))
                .satisfiesExactly(
                        callbacks -> assertThat(callbacks).contains("Callbacks", "POST /x0", "and 295 more"),
                        webhooks -> assertThat(webhooks).contains("Webhooks", "paid"));
    }

    @Test
    void refusesASpecThatGrowsPastTheLimitAsRequests() {
        String paths = IntStream.range(0, 70)
                .mapToObj(" /x%d: {$ref: '#/x-item'}\n"::formatted)
                .collect(Collectors.joining());
        String spec = "x-item: {get: {description: " + "word ".repeat(200_000) + "}}\npaths:\n" + paths;
        assertThatThrownBy(() -> openApi(spec)).isInstanceOf(Problem.class).hasMessageContaining("64 MiB");
    }
}
