package dev.dashbot.imports.openapi;

import static dev.dashbot.imports.openapi.Specs.only;
import static dev.dashbot.imports.openapi.Specs.openApi;
import static dev.dashbot.imports.openapi.Specs.sent;
import static dev.dashbot.imports.openapi.Specs.swagger;
import static dev.dashbot.imports.openapi.Specs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.imports.Imported;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiParameterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            simple ~ false ~ a b/c         ~ /x/a%20b%2Fc
            simple ~ false ~ [1, "a,b"]    ~ /x/1,a%2Cb
            simple ~ false ~ {r: 1, g: 2}  ~ /x/r,1,g,2
            simple ~ true  ~ {r: 1, g: 2}  ~ /x/r=1,g=2
            label  ~ false ~ 5             ~ /x/.5
            label  ~ false ~ [1, 2]        ~ /x/.1,2
            label  ~ true  ~ [1, 2]        ~ /x/.1.2
            label  ~ true  ~ {r: 1, g: 2}  ~ /x/.r=1.g=2
            matrix ~ false ~ 5             ~ /x/;id=5
            matrix ~ false ~ [1, 2]        ~ /x/;id=1,2
            matrix ~ true  ~ [1, 2]        ~ /x/;id=1;id=2
            matrix ~ false ~ {r: 1, g: 2}  ~ /x/;id=r,1,g,2
            matrix ~ true  ~ {r: 1, g: 2}  ~ /x/;r=1;g=2
            """)
    void sendsPathStyles(String style, boolean explode, String example, String target) {
        String parameter =
                "{name: id, in: path, style: %s, explode: %s, example: %s}".formatted(style, explode, example);
        assertThat(sent(get("/x/{id}", parameter)).target()).isEqualTo(target);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            example: a&b c                                           ~ q=a%26b%20c
            example: 0.00000010                                      ~ q=0.00000010
            example: [1, 2]                                          ~ q=1&q=2
            example: {r: 1, g: [2, 3]}                               ~ r=1&g=2&g=3
            explode: false, example: [1, "a,b"]                      ~ q=1,a%2Cb
            explode: false, example: {r: 1, g: 2}                    ~ q=r,1,g,2
            style: spaceDelimited, example: [1, 2]                   ~ q=1%202
            style: pipeDelimited, example: [1, 2]                    ~ q=1%7C2
            style: deepObject, example: {r: 1, g: {h: [2]}}          ~ q%5Br%5D=1&q%5Bg%5D%5Bh%5D%5B0%5D=2
            allowReserved: true, example: "a/b:c&d%20#"              ~ q=a/b:c%26d%20%23
            content: {application/json: {example: {a: [1]}}}         ~ q=%7B%22a%22%3A%5B1%5D%7D
            schema: {type: array}, example: "[1, 2]"                 ~ q=1&q=2
            schema: {enum: [b]}, examples: {x: {value: a}, y: {value: b}} ~ q=b
            """)
    void sendsQueryStyles(String fields, String query) {
        assertThat(sent(get("/x", "{name: q, in: query, required: true, " + fields + "}"))
                        .target())
                .isEqualTo("/x?" + query);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {"csv~q=1,2", "ssv~q=1%202", "tsv~q=1%092", "pipes~q=1%7C2", "multi~q=1&q=2"})
    void sendsSwaggersCollectionFormats(String format, String query) {
        Imported imported = swagger("""
                paths: {/x: {get: {parameters: [
                  {name: q, in: query, required: true, type: array, items: {type: integer}, collectionFormat: %s, x-example: [1, 2]}]}}}
                """.formatted(format));
        assertThat(sent(imported).target()).isEqualTo("/x?" + query);
    }

    @Test
    void sendsHeadersAndOneCookieHeader() {
        ApiStub.Received received = sent(get("/x", """
                {name: X-List, in: header, required: true, example: [1, 2]},
                  {name: X-Map, in: header, required: true, explode: true, example: {a: 1, b: 2}},
                  {name: X-Lines, in: header, required: true, example: "a\\nb"},
                  {name: Host, in: header, required: true}, {name: Accept, in: header, required: true},
                  {name: a, in: cookie, required: true, example: "x; y"}, {name: b, in: cookie, required: true, example: 2},
                  {name: c, in: cookie, example: 3}"""));
        assertThat(received.headers())
                .containsEntry("x-list", List.of("1,2"))
                .containsEntry("x-map", List.of("a=1,b=2"))
                .containsEntry("x-lines", List.of("a b"))
                .containsEntry("accept", List.of("*/*"))
                .containsEntry("cookie", List.of("a=x%3B%20y; b=2"));
        assertThat(received.header("host")).startsWith("127.0.0.1");
    }

    @Test
    void optionalParametersArePresentButOff() {
        Request request = only(get(
                "/x", "{name: q, in: query, explode: false, example: [1, 2]}, {name: X-A, in: header, example: a}"));
        assertThat(request.url()).isEqualTo("{{BASE_URL_SHOP}}/x");
        assertThat(request.params()).containsExactly(new Row("q", "1,2", false));
        assertThat(request.headers()).containsExactly(new Row("X-A", "a", false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "example: ''",
                "schema: {type: string, default: ''}",
                "schema: {enum: ['', a]}",
                "schema: {type: object}",
                "schema: {type: array, default: [], items: {type: integer}}",
                "schema: {nullable: true, default: null}",
                "schema: {}"
            })
    void aRequiredParameterIsNeverEmpty(String fields) {
        assertThat(sent(get("/x", "{name: q, in: query, required: true, " + fields + "}"))
                        .target())
                .matches("/x\\?\\w+=[^&]+");
    }

    @Test
    void anOperationsParameterReplacesItsPaths() {
        Imported imported = openApi("""
                components: {parameters: {Q: {name: q, in: query, required: true, example: own}}}
                paths:
                  /x:
                    parameters: [{name: q, in: query, example: shared}, {name: p, in: query, required: true, example: 1}]
                    get: {parameters: [{$ref: '#/components/parameters/Q'}]}
                """);
        assertThat(sent(imported).target()).isEqualTo("/x?q=own&p=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            /x/{id}#Action=List       ~ /x/a%2Fb
            /x/:id                    ~ /x/a%2Fb
            /x/{{id}}                 ~ /x/a%2Fb
            x/{id:[^-]}.json          ~ /x/a%2Fb.json
            /x/{+id}:run              ~ /x/a/b:run
            /x/{id}?list&v=2          ~ /x/a%2Fb?list&v=2
            /x?key={id}               ~ /x?key=a%2Fb
            /x{?id}                   ~ /x?id=a%2Fb
            /x/{id}?q=fixed           ~ /x/a%2Fb?q=fixed
            /x/{id}?q={q}             ~ /x/a%2Fb?q=1
            """)
    void readsPathsAsAuthorsWriteThem(String path, String target) {
        Imported imported = get(path, "{name: id, in: path, example: a/b}, {name: q, in: query, example: 1}");
        assertThat(sent(imported).target()).isEqualTo(target);
        assertThat(only(imported).operation().path()).isEqualTo(path);
    }

    @Test
    void undeclaredAndUnusedPathParametersAreNamed() {
        Imported imported = get("/x/{id}", "{name: other, in: path}");
        assertThat(sent(imported).target()).matches("/x/[\\w-]+");
        assertThat(warnings(imported))
                .satisfiesExactly(
                        undeclared -> assertThat(undeclared).contains("doesn't declare", "id in GET /x/{id}"),
                        unused -> assertThat(unused).contains("left out", "other in GET /x/{id}"));
    }

    @Test
    void anExplodedObjectSendsOnlyWhatItRequires() {
        Imported imported = get(
                "/x",
                "{name: q, in: query, required: true, schema: {required: [a], properties: {a: {enum: [1]}, b: {enum: [2]}}}}");
        assertThat(only(imported).params()).containsExactly(Row.of("a", "1"), new Row("b", "2", false));
    }

    @Test
    void variablesInTheSpecsOwnTextAreNamed() {
        Imported imported = get("/x", "{name: q, in: query, required: true, example: '{{TOKEN}}'}");
        assertThat(warnings(imported)).singleElement().asString().contains("{{TOKEN}}");
    }

    private static Imported get(String path, String parameters) {
        return openApi("paths: {'%s': {get: {parameters: [%s]}}}".formatted(path, parameters));
    }
}
