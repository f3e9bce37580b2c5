package dev.dashbot.base;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.util.Arrays;
import java.util.Collection;

/** Words Jackson's failures for users: by place and field, with no class name and no quoted input. */
final class JsonErrors {
    private JsonErrors() {}

    static Problem describe(JsonProcessingException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Problem problem) {
                return problem;
            } else if (cause instanceof StreamConstraintsException) {
                return Problem.invalid(
                        "too_deep",
                        "The JSON has more than 1,000 levels of nesting, or a name or number too long to read. Simplify it.");
            } else if (cause instanceof StreamReadException syntax) {
                return malformed(syntax);
            }
        }
        if (failure instanceof MismatchedInputException mismatch) {
            return Problem.invalid("invalid_field", "%s must be %s.".formatted(field(mismatch), expected(mismatch)));
        }
        return malformed(failure);
    }

    private static Problem malformed(JsonProcessingException failure) {
        JsonLocation at = requireNonNullElse(failure.getLocation(), JsonLocation.NA);
        String detail = "The JSON is broken at line %d, column %d. Check the quotes, commas and brackets there.";
        return new Problem(Problem.Kind.MALFORMED, "invalid_json", detail.formatted(at.getLineNr(), at.getColumnNr()));
    }

    private static String field(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(joining());
        return path.isEmpty() ? "The document" : "\"" + path.replaceFirst("^\\.", "") + "\"";
    }

    private static String expected(MismatchedInputException failure) {
        if (failure instanceof InvalidTypeIdException unknown) {
            JsonSubTypes subtypes = unknown.getBaseType().getRawClass().getAnnotation(JsonSubTypes.class);
            return Arrays.stream(subtypes.value())
                    .map(JsonSubTypes.Type::name)
                    .collect(joining(", ", "an object whose \"type\" is one of ", ""));
        }
        Class<?> type = failure.getTargetType();
        if (failure instanceof InvalidNullException || type == null) {
            return "an object";
        } else if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).map(Json::write).collect(joining(", ", "one of ", ""));
        } else if (type == String.class) {
            return "text";
        } else if (type == Boolean.class || type == boolean.class) {
            return "true or false";
        } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        return Collection.class.isAssignableFrom(type) ? "a list" : "one JSON object";
    }
}
