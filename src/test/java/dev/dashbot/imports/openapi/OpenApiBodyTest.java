package dev.dashbot.imports.openapi;

import static dev.dashbot.imports.openapi.Specs.only;
import static dev.dashbot.imports.openapi.Specs.openApi;
import static dev.dashbot.imports.openapi.Specs.sent;
import static dev.dashbot.imports.openapi.Specs.swagger;
import static dev.dashbot.imports.openapi.Specs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.imports.Imported;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiBodyTest {
    @Test
    void prefersJsonAndKeepsTheExamplesDigits() {
        ApiStub.Received received = sent(post("""
                application/xml: {example: <a/>}
                application/vnd.shop+json: {example: {}}
                application/json: {example: {big: 9007199254740993, price: 1.10, tiny: 0.0000001, on: 2024-03-04}}
                """));
        assertThat(received.header("content-type")).isEqualTo("application/json");
        assertThat(received.text())
                .isEqualToIgnoringWhitespace(
                        "{\"big\":9007199254740993,\"price\":1.10,\"tiny\":0.0000001,\"on\":\"2024-03-04\"}");
    }

    @Test
    void jsonGivenAsAStringIsSentAsWritten() {
        assertThat(sent(post("application/json: {schema: {type: object}, example: '{ \"a\":1e3 }'}"))
                        .text())
                .isEqualTo("{ \"a\":1e3 }");
        assertThat(sent(post("application/json: {schema: {type: string}, example: '12'}"))
                        .text())
                .isEqualTo("\"12\"");
    }

    @Test
    void anExampleThatBreaksItsSchemaIsUsedOnlyIfNoneFits() {
        String media = "application/json: {schema: {type: integer}, examples: {bad: {value: [1]}%s}}";
        assertThat(sent(post(media.formatted(", good: {value: 7}"))).text()).isEqualTo("7");
        assertThat(warnings(post(media.formatted(""))))
                .singleElement()
                .asString()
                .contains("own example", "POST /x");
    }

    @Test
    void aSchemaThatNothingMeetsIsNamed() {
        Imported imported = post("application/json: {schema: {type: integer, minimum: 5, maximum: 1}}");
        assertThat(warnings(imported)).singleElement().asString().contains("No value was found", "POST /x");
    }

    @ParameterizedTest
    @CsvSource({
        "*/*, application/json",
        "application/*+json, application/json",
        "application/merge-patch+json, application/merge-patch+json"
    })
    void sendsAConcreteJsonType(String declared, String type) {
        ApiStub.Received received =
                sent(post("'" + declared + "': {schema: {required: [a], properties: {a: {enum: [1]}}}}"));
        assertThat(received.header("content-type")).isEqualTo(type);
        assertThat(received.text()).isEqualToIgnoringWhitespace("{\"a\":1}");
    }

    @Test
    void aFormFollowsItsEncodings() {
        ApiStub.Received received = sent(post("""
                application/x-www-form-urlencoded:
                  example: {name: a b, tags: [1, 2], ids: [3, 4], meta: {k: v}, json: {k: 1}}
                  encoding: {ids: {style: pipeDelimited}, meta: {style: deepObject}}
                """));
        assertThat(received.text()).isEqualTo("name=a+b&tags=1&tags=2&ids=3%7C4&meta%5Bk%5D=v&json=%7B%22k%22%3A1%7D");
    }

    @Test
    void anEncodedFormExampleKeepsItsBytes() {
        assertThat(sent(post("application/x-www-form-urlencoded: {example: 'a=1,2&b=x%20y'}"))
                        .text())
                .isEqualTo("a=1,2&b=x%20y");
    }

    @Test
    void optionalFieldsWithMadeUpValuesAreOff() {
        Body body = only(post("""
                application/x-www-form-urlencoded:
                  schema: {required: [a], properties: {a: {enum: [1]}, b: {enum: [2]}, c: {example: 3}, id: {readOnly: true}}}
                """)).body();
        assertThat(((Body.Form) body).fields())
                .containsExactlyInAnyOrder(Row.of("a", "1"), new Row("b", "2", false), Row.of("c", "3"));
    }

    @Test
    void multipartHasFilesToSupplyAndTypedParts() {
        Body body = only(post("""
                multipart/form-data:
                  schema:
                    properties:
                      photo: {type: string, format: binary}
                      scans: {type: array, items: {type: string, format: binary}}
                      meta: {type: object, example: {a: 1}}
                      tags: {type: array, example: [x, y]}
                  encoding: {photo: {contentType: image/png}}
                """)).body();
        assertThat(((Body.Multipart) body).parts())
                .containsExactlyInAnyOrder(
                        new Part("photo", "", true, "image/png", "photo", null),
                        new Part("scans", "", true, "", "scans", null),
                        new Part("meta", "{\"a\":1}", true, "application/json", "", null),
                        Part.text("tags", "x"),
                        Part.text("tags", "y"));
    }

    @Test
    void xmlFollowsItsSchemasLayout() {
        ApiStub.Received received = sent(post("""
                application/xml:
                  example: {id: 'a"<', name: R&D, tags: [x, y], notes: [n], two words: 1}
                  schema:
                    xml: {name: pet, prefix: p, namespace: 'urn:pets'}
                    properties:
                      id: {xml: {attribute: true}}
                      name: {xml: {name: title, prefix: p}}
                      tags: {type: array, xml: {wrapped: true}, items: {xml: {name: tag}}}
                      notes: {type: array, items: {type: string}}
                """));
        assertThat(received.text()).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>
                <p:pet xmlns:p="urn:pets" id="a&quot;&lt;">
                  <p:title>R&amp;D</p:title>
                  <tags>
                    <tag>x</tag>
                    <tag>y</tag>
                  </tags>
                  <notes>n</notes>
                  <two_words>1</two_words>
                </p:pet>
                """);
    }

    @Test
    void textIsSentWithoutQuotes() {
        ApiStub.Received received = sent(post("text/csv: {schema: {type: string, example: 'a,b'}}"));
        assertThat(List.of(received.header("content-type"), received.text())).containsExactly("text/csv", "a,b");
    }

    @ParameterizedTest
    @CsvSource({"image/png, image/png", "image/*, application/octet-stream", "*/*, application/octet-stream"})
    void bytesAreAFileToSupply(String declared, String type) {
        Request request = only(post("'" + declared + "': {schema: {type: string, format: binary}}"));
        assertThat(request.body()).isEqualTo(new Body.File("", null));
        assertThat(request.headers()).containsExactly(Row.of("Content-Type", type));
    }

    @Test
    void swaggersBodyTakesItsTypesFromConsumesAndProduces() {
        ApiStub.Received received = sent(swagger("""
                consumes: [text/xml]
                produces: [text/xml, application/json]
                definitions: {Pet: {properties: {id: {type: integer, example: 3}}}}
                paths: {/x: {post: {parameters: [{name: pet, in: body, schema: {$ref: '#/definitions/Pet'}}]}}}
                """));
        assertThat(List.of(received.header("content-type"), received.header("accept")))
                .containsExactly("text/xml", "application/json");
        assertThat(received.text()).containsIgnoringWhitespaces("<Pet><id>3</id></Pet>");
    }

    @Test
    void aSwaggerFormWithAFileIsMultipart() {
        ApiStub.Received received = sent(swagger("""
                paths: {/x: {post: {parameters: [
                  {name: note, in: formData, type: string, required: true, default: hi}, {name: scan, in: formData, type: file}]}}}
                """));
        assertThat(received.header("content-type")).startsWith("multipart/form-data; boundary=");
        assertThat(received.text()).contains("name=\"note\"\r\n\r\nhi\r\n").doesNotContain("scan");
    }

    private static Imported post(String content) {
        return openApi("paths:\n /x:\n  post:\n   requestBody:\n    content:\n" + content.indent(5));
    }
}
