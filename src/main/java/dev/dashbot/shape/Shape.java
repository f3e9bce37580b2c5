package dev.dashbot.shape;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.dashbot.base.Json;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the values at one place in a JSON document have in common. A list's items share one shape. It is read in one
 * pass, so a document of any size costs only as much memory as it has distinct keys.
 */
public final class Shape {
    public enum Type {
        OBJECT,
        ARRAY,
        STRING,
        INTEGER,
        NUMBER,
        BOOLEAN,
        NULL;

        /** As JSON Schema calls it. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** No record has more fields, so such an object is a map, whose keys are data. */
    private static final int MAX_FIELDS = 300;

    /** Some 30 MB of shapes. */
    private static final int MAX_PLACES = 50_000;

    private static final int MAX_EXAMPLES = 5;
    private static final int MAX_EXAMPLE_LENGTH = 2000;

    /** A number, a date, a UUID or a hash: a key that is data, and no field's name. */
    private static final Pattern DATA_KEY =
            Pattern.compile("[\\d.:TZ -]{1,40}|\\p{XDigit}{8}[\\p{XDigit}-]{8,}|\\S+@\\S+\\.\\w+");

    private final Map<Type, Long> types = new EnumMap<>(Type.class);
    private final Map<String, Shape> fields = new LinkedHashMap<>();
    private final Set<String> examples = new LinkedHashSet<>();
    private @Nullable Shape items;
    private @Nullable Shape entries;

    private Shape() {}

    /** Empty if the text is not one whole JSON value. Where maps within maps hold millions of keys, inner keys are missing. */
    public static Optional<Shape> of(String json) {
        Shape shape = new Shape();
        boolean isWhole = shape.readValues(json, new AtomicInteger(MAX_PLACES));
        return isWhole && shape.count() == 1 ? Optional.of(shape) : Optional.empty();
    }

    /** The shape of a list of these JSON texts. Those that are no JSON are left out, or count as far as they go. */
    public static Shape ofItems(Stream<String> texts) {
        Shape list = new Shape();
        Shape items = new Shape();
        AtomicInteger room = new AtomicInteger(MAX_PLACES);
        texts.forEach(text -> items.readValues(text, room));
        list.types.put(Type.ARRAY, 1L);
        list.items = items.count() == 0 ? null : items;
        return list;
    }

    public Set<Type> types() {
        return Collections.unmodifiableSet(types.keySet());
    }

    /** How many values stood here. */
    public long count() {
        return types.values().stream().mapToLong(Long::longValue).sum();
    }

    public long count(Type type) {
        return types.getOrDefault(type, 0L);
    }

    /** The fields of the objects here, in the order in which they first came. */
    public Map<String, Shape> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** Whether every object here has the field. */
    public boolean isAlwaysThere(String field) {
        Shape shape = fields.get(field);
        return shape != null && shape.count() >= count(Type.OBJECT);
    }

    /** The items of the lists here; empty if there were none. */
    public Optional<Shape> items() {
        return Optional.ofNullable(items);
    }

    /** The values under keys that are data, such as ids, and so are not among the fields. */
    public Optional<Shape> entries() {
        return Optional.ofNullable(entries);
    }

    /** The first few distinct texts, numbers and booleans as written, without very long ones. They are not masked. */
    public List<String> examples() {
        return List.copyOf(examples);
    }

    /** Whether all of the text was JSON. */
    private boolean readValues(String json, AtomicInteger room) {
        try (JsonParser parser = Json.reader().createParser(json)) {
            while (parser.nextToken() != null) {
                readWithin(parser, room, true);
            }
            return true;
        } catch (IOException notJson) {
            return false;
        }
    }

    private void readWithin(JsonParser parser, AtomicInteger room, boolean isRoot) throws IOException {
        if (!parser.currentToken().isStructStart()) {
            readScalar(parser);
            return;
        }
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        types.merge(isObject ? Type.OBJECT : Type.ARRAY, 1L, Long::sum);
        while (!parser.nextToken().isStructEnd()) {
            Shape inner = isObject ? fields.get(parser.currentName()) : items;
            if (inner == null && (isRoot || room.get() > 0)) {
                inner = isObject ? member(parser.currentName()) : new Shape();
                items = isObject ? items : inner;
                room.addAndGet(inner.types.isEmpty() ? -1 : 0);
            }
            if (isObject) {
                parser.nextToken();
            }
            if (inner == null) {
                parser.skipChildren();
            } else {
                inner.readWithin(parser, room, false);
            }
        }
    }

    private void readScalar(JsonParser parser) throws IOException {
        Type type = typeOf(parser.currentToken());
        types.merge(type, 1L, Long::sum);
        if (type != Type.NULL && examples.size() < MAX_EXAMPLES && parser.getTextLength() <= MAX_EXAMPLE_LENGTH) {
            examples.add(parser.getText());
        }
    }

    private Shape member(String key) {
        if (fields.containsKey(key)
                || (fields.size() < MAX_FIELDS && !DATA_KEY.matcher(key).matches())) {
            return fields.computeIfAbsent(key, name -> new Shape());
        }
        entries = entries == null ? new Shape() : entries;
        return entries;
    }

    private static Type typeOf(JsonToken token) {
        return switch (token) {
            case VALUE_NUMBER_INT -> Type.INTEGER;
            case VALUE_NUMBER_FLOAT -> Type.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> Type.BOOLEAN;
            case VALUE_NULL -> Type.NULL;
            default -> Type.STRING;
        };
    }
}
