package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * Checks values against a document's schemas, in any of OpenAPI's dialects. A keyword that makes no sense, a broken
 * pattern and a dangling reference allow anything. Not for several threads.
 */
public final class SchemaValidator {
    private final SchemaDocument document;
    private final Direction direction;
    private long steps;

    public SchemaValidator(SchemaDocument document, Direction direction) {
        this.document = document;
        this.direction = direction;
    }

    public boolean meets(JsonNode value, JsonNode schema) {
        return faults(value, schema).isEmpty();
    }

    /** The first hundred faults, or none if the value is valid. */
    public List<SchemaFault> faults(JsonNode value, JsonNode schema) {
        return faults(value, List.of(schema));
    }

    /** The faults against several schemas that describe the one value. */
    public List<SchemaFault> faults(JsonNode value, List<JsonNode> schemas) {
        Evaluation evaluation = new Evaluation(document, direction);
        Verdict verdict = evaluation.ofValue(value, schemas);
        steps += evaluation.steps();
        return verdict.faults();
    }

    /** How often a value has been held against a schema so far, for callers that bound their work. */
    public long steps() {
        return steps;
    }
}
