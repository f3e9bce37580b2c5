package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.sample.schema.Direction;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import dev.dashbot.imports.openapi.sample.schema.SchemaValidator;
import java.util.List;

/**
 * Request values for the schemas of one Swagger 2.0 or OpenAPI 3 document, whose references are local. The document
 * and the schemas are never changed, and must not change while this is in use. Not for several threads.
 */
public final class Samples {
    private final SchemaDocument document;
    private final SchemaValidator validator;

    public Samples(JsonNode document) {
        this.document = new SchemaDocument(document);
        this.validator = new SchemaValidator(this.document, Direction.REQUEST);
    }

    /**
     * The same value on every call, and the caller's to change.
     *
     * @param schema a schema, or a Swagger 2.0 parameter
     * @param name what the value is called, as a hint to a plausible one; may be empty
     */
    public Sample of(JsonNode schema, String name) {
        Sample sample = new Generator(document, validator).sample(List.of(schema), Slot.top(name));
        return new Sample(sample.value().deepCopy(), sample.isValid());
    }

    /** Whether a request may carry the value. */
    public boolean meets(JsonNode value, JsonNode schema) {
        return validator.meets(value, schema);
    }
}
