package dev.dashbot.explain;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.shape.ShapeField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The plain values around a JSON body's lists, the outer ones first. Not masked. */
final class OuterValues {
    private static final int MAX_DEPTH = 7;

    /** A value, or the {@code href} of a link object, under its key. */
    record Entry(String path, String key, JsonNode value) {
        String text() {
            return value.asText("");
        }

        boolean isLink() {
            return text().matches("(?is)(?:https?://|/[\\w?]|\\?\\w).*")
                    && (text().contains(":") || text().contains("?") || !text().endsWith("="));
        }

        boolean isBlank() {
            return text().isEmpty() || (value.isBoolean() && !value.asBoolean());
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    OuterValues(JsonNode body) {
        add("", body, 0);
        entries.sort(Comparator.comparingInt(entry -> entry.path().split("\\.", -1).length));
    }

    /** The first entry whose key matches, where those with a value come before those without. */
    Optional<Entry> find(Pattern key) {
        return entries.stream()
                .filter(entry -> key.matcher(entry.key()).matches())
                .min(Comparator.comparing(Entry::isBlank));
    }

    Optional<Long> number(Pattern key) {
        return entries.stream()
                .filter(entry -> key.matcher(entry.key()).matches())
                .flatMap(entry -> parse(entry.text()).stream())
                .findFirst();
    }

    static Optional<Long> parse(String digits) {
        return digits.matches("\\d{1,17}") ? Optional.of(Long.parseLong(digits)) : Optional.empty();
    }

    private void add(String path, JsonNode object, int depth) {
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String inner = ShapeField.join(path, member.getKey());
            JsonNode value = member.getValue();
            if (value.isValueNode() || value.has("href")) {
                entries.add(new Entry(inner, member.getKey(), value.isValueNode() ? value : value.path("href")));
            } else if (value.isObject() && depth < MAX_DEPTH) {
                add(inner, value, depth + 1);
            } else if (value.isArray() && member.getKey().matches("_?links?")) {
                value.forEach(link -> entries.add(new Entry(
                        inner,
                        link.path(link.has("rel") ? "rel" : "relation").asText(),
                        link.path(link.has("href") ? "href" : "url"))));
            }
        }
    }
}
