package dev.dashbot.imports.openapi.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.imports.openapi.value.ValueText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a value as XML, as its schema's XML Objects lay it out. */
final class XmlWriter {
    private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\p{L}\\p{Nd}_.-]");
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    /** Where an element stands: its indent, and the namespaces in force by their prefixes. */
    private record Scope(String indent, Map<String, String> namespaces) {}

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private XmlWriter() {}

    static String write(JsonNode value, ValueShape shape) {
        XmlWriter writer = new XmlWriter();
        writer.element(shape.name().isEmpty() ? "root" : shape.name(), value, shape, new Scope("", Map.of()));
        return writer.xml.toString();
    }

    private void element(String usualName, JsonNode value, ValueShape shape, Scope outer) {
        Map<String, String> namespaces = new LinkedHashMap<>(outer.namespaces());
        Map<String, String> attributes = new LinkedHashMap<>();
        String name = qualified(usualName, shape, false, namespaces, attributes);
        Map<String, JsonNode> children = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder(value.isContainerNode() ? "" : ValueText.plain(value));
        value.forEachEntry((key, member) -> {
            ValueShape property = shape.property(key);
            if (is(property, "attribute")) {
                attributes.put(qualified(key, property, true, namespaces, attributes), ValueText.plain(member));
            } else if (is(property, "text") || is(property, "x-text")) {
                text.append(ValueText.plain(member));
            } else if (!member.isNull()) {
                children.put(key, member);
            }
        });
        xml.append(outer.indent()).append('<').append(name);
        attributes.forEach((key, content) -> xml.append(" %s=\"%s\"".formatted(key, escapeAttribute(content))));
        xml.append('>').append(escape(text.toString()));
        if (!children.isEmpty() || (value.isArray() && !value.isEmpty())) {
            xml.append('\n');
            Scope inner = new Scope(outer.indent() + "  ", namespaces);
            children.forEach((key, member) -> property(key, member, shape.property(key), inner));
            if (value.isArray()) {
                boolean isRoot = outer.indent().isEmpty();
                items(
                        isRoot && !shape.items().name().isEmpty()
                                ? shape.items().name()
                                : localName(usualName, shape),
                        value,
                        shape,
                        inner);
            }
            xml.append(outer.indent());
        }
        xml.append("</").append(name).append(">\n");
    }

    private void property(String name, JsonNode value, ValueShape shape, Scope scope) {
        if (value.isArray() && !is(shape, "wrapped")) {
            items(name, value, shape, scope);
        } else {
            element(name, value, shape, scope);
        }
    }

    private void items(String usualName, JsonNode list, ValueShape shape, Scope scope) {
        ValueShape items = shape.items();
        list.forEach(item -> element(usualName, item, items, scope));
    }

    /** The name with its prefix. A namespace that is not yet in force is declared among the attributes. */
    private static String qualified(
            String usualName,
            ValueShape shape,
            boolean isAttribute,
            Map<String, String> namespaces,
            Map<String, String> attributes) {
        String[] written = localName(usualName, shape).split(":", 2);
        String name = legal(written[written.length - 1]);
        String declared = written.length > 1
                ? written[0]
                : SpecNodes.text(shape.get("xml").path("prefix"));
        String namespace = SpecNodes.text(shape.get("xml").path("namespace"));
        // An attribute without a prefix is in no namespace.
        boolean needsPrefix = isAttribute && declared.isEmpty() && !namespace.isEmpty();
        String prefix = needsPrefix ? "ns" + namespaces.size() : declared.isEmpty() ? "" : legal(declared);
        if (!namespace.isEmpty() && !namespace.equals(namespaces.put(prefix, namespace))) {
            attributes.put(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
        }
        boolean isBound = namespaces.containsKey(prefix) || prefix.equals("xml") || written.length > 1;
        return !prefix.isEmpty() && isBound ? prefix + ":" + name : name;
    }

    private static String localName(String usualName, ValueShape shape) {
        String name = SpecNodes.text(shape.get("xml").path("name"));
        return name.isEmpty() ? usualName : name;
    }

    private static boolean is(ValueShape shape, String kind) {
        JsonNode layout = shape.get("xml");
        return layout.path(kind).asBoolean() || layout.path("nodeType").asText().equals(kind);
    }

    private static String legal(String name) {
        String legal = NOT_IN_NAME.matcher(name).replaceAll("_");
        return legal.matches("[\\p{L}_].*") ? legal : "_" + legal;
    }

    private static String escape(String text) {
        return NOT_IN_XML
                .matcher(text)
                .replaceAll("")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    private static String escapeAttribute(String text) {
        return escape(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
    }
}
