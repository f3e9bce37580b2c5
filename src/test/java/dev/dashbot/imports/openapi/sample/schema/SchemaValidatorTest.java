package dev.dashbot.imports.openapi.sample.schema;

import static dev.dashbot.imports.openapi.sample.Schemas.document;
import static dev.dashbot.imports.openapi.sample.Schemas.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaValidatorTest {
    @Test
    void listsEachFaultWithItsPath() {
        String schema = """
                {required: ['id'], additionalProperties: false,
                 properties: {'a/b': {items: {type: 'integer', maximum: 3}}, state: {enum: ['on', 'off']}}}""";
        assertThat(faults("", schema, "{'a/b': [1, 'x', 4], state: 'up', extra: 1}"))
                .containsExactly(
                        "/id is required",
                        "/a~1b/1 must be of type integer",
                        "/a~1b/2 must be at most 3",
                        "/state must be one of \"on\", \"off\"",
                        "/extra is not allowed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: 'integer'}                                          | 1.0                      | 1.5
            {type: 'string', nullable: true}                           | null                     | 1
            {enum: [{a: 1, b: 2}]}                                     | {b: 2.0, a: 1}           | {a: 1}
            {maximum: 3, exclusiveMaximum: true}                       | 2.9                      | 3
            {exclusiveMinimum: 3}                                      | 3.1                      | 3
            {multipleOf: 0.01}                                         | 19.99                    | 19.999
            {maxLength: 1}                                             | '😀'                     | 'ab'
            {format: 'date'}                                           | '2024-02-29'             | '2023-02-29'
            {format: 'date-time'}                                      | '2024-01-01T00:00:00Z'   | '2024-01-01T00:00:00'
            {format: 'email'}                                          | 'a+b@example.com'        | 'a@example'
            {format: 'uri'}                                            | 'urn:a:b%20c'            | '/relative'
            {format: 'uuid'}                       | '123e4567-e89b-42d3-a456-426614174000'       | '123e4567'
            {format: 'ipv4'}                                           | '192.0.2.255'            | '192.0.2.256'
            {uniqueItems: true}                                        | [1, '1']                 | [1, 1.0]
            {contains: {const: 1}, maxContains: 1}                     | [1, 2]                   | [1, 1]
            {prefixItems: [true], unevaluatedItems: false}             | [1]                      | [1, 2]
            {anyOf: [{properties: {a: {const: 1}}}, true], unevaluatedProperties: false} | {a: 1} | {a: 2}
            {dependencies: {a: ['b']}}                                 | {b: 1}                   | {a: 1}
            {propertyNames: {pattern: '^a'}}                           | {ab: 1}                  | {b: 1}
            {oneOf: [{minimum: 1}, {minimum: 2}]}                      | 1                        | 2
            {if: {minimum: 5}, then: {const: 6}, else: {const: 1}}     | 6                        | 2
            {not: {type: 'string'}}                                    | 1                        | 'a'
            {$ref: '#small'}                                           | 1                        | 9
            {$ref: '#/components/schemas/a%20b~1c'}                    | 1                        | 9
            """)
    void tellsValidFromInvalid(String schema, String valid, String invalid) {
        String named = "'a b/c': {$anchor: 'small', maximum: 1}";
        assertThat(faults(named, schema, valid)).isEmpty();
        assertThat(faults(named, schema, invalid)).isNotEmpty();
    }

    @Test
    void requiresOnlyWhatTravelsInItsDirection() {
        JsonNode schema =
                json("{required: ['id', 'password'], properties: {id: {readOnly: true}, password: {writeOnly: true}}}");
        SchemaDocument document = new SchemaDocument(json("{}"));
        assertThat(new SchemaValidator(document, Direction.REQUEST).faults(json("{}"), schema))
                .extracting(SchemaValidatorTest::pointer)
                .containsExactly("/password");
        assertThat(new SchemaValidator(document, Direction.RESPONSE).faults(json("{}"), schema))
                .extracting(SchemaValidatorTest::pointer)
                .containsExactly("/id");
    }

    @Test
    void checksTheBranchThatADiscriminatorNames() {
        String named = "Cat: {required: ['lives']}, Dog: {}";
        String schema = "{oneOf: [@Cat, @Dog], discriminator: {propertyName: 'kind', mapping: {cat: 'Cat'}}}";
        assertThat(faults(named, schema, "{kind: 'cat', lives: 9}")).isEmpty();
        assertThat(faults(named, schema, "{kind: 'cat'}")).containsExactly("/lives is required");
        assertThat(faults(named, schema, "{kind: 'Cow'}")).containsExactly("/kind names none of the alternatives");
    }

    @Test
    void checksTheSubtypeThatAParentsDiscriminatorNames() {
        String named = "Pet: {discriminator: {propertyName: 'kind'}}, Cat: {allOf: [@Pet], required: ['lives']}";
        assertThat(faults(named, "@Pet", "{kind: 'Cat'}")).containsExactly("/lives is required");
    }

    @Test
    void saysSoWhereAValueIsTooDeepToCheck() {
        assertThat(faults("N: {items: @N}", "@N", "[".repeat(900) + "]".repeat(900)))
                .singleElement()
                .asString()
                .endsWith("is nested too deeply to check");
    }

    private static List<String> faults(String named, String schema, String value) {
        SchemaValidator validator =
                new SchemaValidator(new SchemaDocument(document("3.1.0", named)), Direction.REQUEST);
        return validator.faults(json(value), json(schema)).stream()
                .map(fault -> pointer(fault) + " " + fault.message())
                .toList();
    }

    private static String pointer(SchemaFault fault) {
        return fault.path().stream()
                .map(step -> "/" + step.replace("~", "~0").replace("/", "~1"))
                .collect(joining());
    }
}
