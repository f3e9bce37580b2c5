package dev.dashbot.imports.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds a JSON tree from SnakeYAML's events, with anchors and merge keys. SnakeYAML's own trees would turn {@code NO}
 * and dates into other types, and Jackson's YAML reader knows no anchors.
 */
final class YamlDocument {
    /** A node with its size and depth as they would be with every alias written out. */
    private record Measured(JsonNode node, long size, int depth) {}

    private static final Pattern ODD_SPACING = Pattern.compile("(?m)^[ \\t\u00A0]++|(?<=[:-])\u00A0");

    private final Map<String, Measured> anchors = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private final Parser parser;
    private final Consumer<String> warn;
    private boolean hasRepeatedKey;

    private YamlDocument(String text, Consumer<String> warn) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.parser = new ParserImpl(new YamlText(text), options);
        this.warn = warn;
    }

    static JsonNode parse(String text, Consumer<String> warn) {
        try {
            return new YamlDocument(printable(text, warn), warn).document();
        } catch (MarkedYAMLException e) {
            String respaced = withPlainSpaces(text);
            if (!respaced.equals(text)) {
                JsonNode repaired = parse(respaced, warn);
                warn.accept("The YAML is indented with tabs or no-break spaces, which were read as spaces.");
                return repaired;
            }
            Mark start = e.getContextMark();
            boolean spansLines = start != null
                    && e.getContext() != null
                    && start.getLine() != e.getProblemMark().getLine();
            throw broken(
                    e.getProblemMark(),
                    e.getProblem() + (spansLines ? ", " + e.getContext() + " from line " + (start.getLine() + 1) : ""));
        } catch (YAMLException | NumberFormatException e) {
            throw Problem.invalid(
                    "invalid_document", "The YAML can't be read: " + e.getMessage() + ". Check its escapes.");
        }
    }

    private JsonNode document() {
        parser.getEvent();
        JsonNode first = NullNode.instance;
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            Mark start = parser.getEvent().getStartMark();
            JsonNode next = node(1).node();
            parser.getEvent();
            if (first.isNull()) {
                first = next;
            } else if (!next.isNull()) {
                warn.accept("Only the first YAML document was read. What follows from line %d was left out."
                        .formatted(start.getLine() + 1));
                break;
            }
        }
        return first;
    }

    private Measured node(int level) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            Measured anchored = anchors.get(event.getAnchor());
            if (anchored == null) {
                throw broken(
                        event.getStartMark(), "the alias *" + event.getAnchor() + " has no finished anchor before it");
            }
            return checked(anchored, level);
        }
        Measured measured;
        if (event instanceof ScalarEvent scalar) {
            measured = new Measured(YamlScalars.value(scalar), scalar.getValue().length() + 1L, 0);
        } else if (level > Limits.MAX_NESTING) {
            throw DocumentText.tooDeep();
        } else {
            measured = event.is(Event.ID.SequenceStart) ? sequence(level) : mapping(level);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), measured);
        }
        return checked(measured, level);
    }

    private Measured sequence(int level) {
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        Measured whole = new Measured(items, 1, 1);
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Measured item = node(level + 1);
            items.add(item.node());
            whole = including(whole, item, 0);
        }
        parser.getEvent();
        return whole;
    }

    /** A key that is written out wins over a merged one, wherever it stands. */
    private Measured mapping(int level) {
        ObjectNode object = Json.object();
        Set<String> merged = new HashSet<>();
        Measured whole = new Measured(object, 1, 1);
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event start = parser.peekEvent();
            String key = key(start, node(level + 1).node());
            Measured value = node(level + 1);
            whole = including(whole, value, key.length());
            if (key.equals("<<") && start instanceof ScalarEvent scalar && scalar.isPlain()) {
                merge(object, value.node(), merged);
            } else if (object.replace(key, value.node()) != null && !merged.remove(key) && !hasRepeatedKey) {
                hasRepeatedKey = true;
                warn.accept("The key \"%s\" is repeated at line %d. Of repeated keys, the last counts."
                        .formatted(Texts.shorten(key, 80), start.getStartMark().getLine() + 1));
            }
        }
        parser.getEvent();
        return whole;
    }

    private static void merge(ObjectNode object, JsonNode sources, Set<String> merged) {
        for (JsonNode source : sources.isArray() ? sources : List.of(sources)) {
            source.properties().stream()
                    .filter(property -> object.putIfAbsent(property.getKey(), property.getValue()) == null)
                    .forEach(property -> merged.add(property.getKey()));
        }
    }

    /** A key is text as written. Equal keys share one string, which a large document is mostly made of. */
    private String key(Event start, JsonNode node) {
        String key = start instanceof ScalarEvent scalar
                ? scalar.getValue()
                : node.isValueNode() ? node.asText() : node.toString();
        return keys.computeIfAbsent(key, UnaryOperator.identity());
    }

    private static Measured including(Measured whole, Measured part, int keyLength) {
        return new Measured(
                whole.node(), whole.size() + part.size() + keyLength, Math.max(whole.depth(), part.depth() + 1));
    }

    private static Measured checked(Measured measured, int level) {
        if (measured.size() > Limits.MAX_BYTES) {
            throw Limits.tooLarge("With its aliases written out, the YAML");
        } else if (level - 1 + measured.depth() > Limits.MAX_NESTING) {
            throw DocumentText.tooDeep();
        }
        return measured;
    }

    /** What editors and web pages put at the start of a line, and after a key or a dash. */
    private static String withPlainSpaces(String text) {
        return ODD_SPACING
                .matcher(text)
                .replaceAll(spaces -> spaces.group().replace("\t", "  ").replace('\u00A0', ' '));
    }

    /** Descriptions that were copied from elsewhere hold control characters, which YAML forbids. */
    private static String printable(String text, Consumer<String> warn) {
        if (StreamReader.isPrintable(text)) {
            return text;
        }
        warn.accept("The YAML holds control characters, which were read as \"\uFFFD\".");
        StringBuilder replaced = new StringBuilder(text.length());
        text.codePoints()
                .forEach(character ->
                        replaced.appendCodePoint(StreamReader.isPrintable(character) ? character : 0xFFFD));
        return replaced.toString();
    }

    private static Problem broken(Mark at, String cause) {
        return DocumentText.broken("YAML", at.getLine() + 1, at.getColumn() + 1, cause);
    }
}
