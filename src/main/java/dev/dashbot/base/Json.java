package dev.dashbot.base;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one JSON configuration. A missing text reads as empty and a missing list as empty, a missing {@code type} means
 * the first subtype, unknown fields are ignored, and numbers keep their digits.
 */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.MAX_NESTING)
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .withConfigOverride(
                    String.class, text -> text.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .withConfigOverride(
                    List.class, list -> list.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL)))
            .addHandler(new FirstSubtype())
            .build();

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In UTF-8. */
    public static byte[] writeBytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Indented by two spaces, as JavaScript prints it. */
    public static String writePretty(Object value) {
        try {
            return MAPPER.writer(new JsonIndenter()).writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a document, or throws a {@link Problem} that says where it is wrong. */
    public static <T> T read(String text, Class<T> type) {
        try {
            return present(MAPPER.readValue(text, type));
        } catch (JsonProcessingException e) {
            throw JsonErrors.describe(e);
        }
    }

    /** Binds a tree to a type, or throws a {@link Problem} that says where it is wrong. */
    public static <T> T read(JsonNode tree, Class<T> type) {
        try {
            return present(MAPPER.treeToValue(tree, type));
        } catch (JsonProcessingException e) {
            throw JsonErrors.describe(e);
        }
    }

    /** For callers that word parse errors themselves. */
    public static ObjectReader reader(JsonReadFeature... leniencies) {
        return MAPPER.reader().withFeatures(leniencies);
    }

    /** The tree, if the text is exactly one JSON value, give or take the given leniencies. */
    public static Optional<JsonNode> parse(String text, JsonReadFeature... leniencies) {
        try {
            return Optional.of(reader(leniencies).readTree(text)).filter(tree -> !tree.isMissingNode());
        } catch (JsonProcessingException | NumberFormatException notJson) {
            return Optional.empty();
        }
    }

    /** Whether the text is exactly one JSON value. Builds no tree. */
    public static boolean isValid(String text) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
        } catch (IOException notJson) {
            return false;
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    /** A copy of the tree with every text value changed. */
    public static JsonNode mapTexts(JsonNode node, UnaryOperator<String> change) {
        if (node instanceof ObjectNode object) {
            ObjectNode copy = object.objectNode();
            object.properties().forEach(property -> copy.set(property.getKey(), mapTexts(property.getValue(), change)));
            return copy;
        } else if (node instanceof ArrayNode array) {
            ArrayNode copy = array.arrayNode();
            array.forEach(item -> copy.add(mapTexts(item, change)));
            return copy;
        }
        return node.isTextual() ? TextNode.valueOf(change.apply(node.asText())) : node;
    }

    /** The text as it stands between the quotes of a JSON string. */
    public static String escape(String text) {
        String quoted = write(text);
        return quoted.substring(1, quoted.length() - 1);
    }

    /** The index after the object that opens at {@code start}, or -1 if it never closes. It need not be valid. */
    public static int endOfObject(CharSequence text, int start) {
        int depth = 0;
        boolean isInString = false;
        int index = start;
        while (index < text.length()) {
            char character = text.charAt(index++);
            if (character == '"') {
                isInString = !isInString;
            } else if (isInString) {
                index += character == '\\' ? 1 : 0;
            } else if (character == '{') {
                depth++;
            } else if (character == '}' && --depth == 0) {
                return index;
            }
        }
        return -1;
    }

    private static <T> T present(@Nullable T value) {
        if (value == null) {
            throw Problem.invalid("invalid_field", "The document is null. Send a JSON object.");
        }
        return value;
    }

    private static final class FirstSubtype extends DeserializationProblemHandler {
        @Override
        public JavaType handleMissingTypeId(
                DeserializationContext context, JavaType base, TypeIdResolver resolver, String message) {
            return context.constructType(base.getRawClass()
                    .getAnnotation(JsonSubTypes.class)
                    .value()[0]
                    .value());
        }
    }
}
