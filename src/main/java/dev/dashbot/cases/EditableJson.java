package dev.dashbot.cases;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON body that is edited in place, so that the rest keeps its bytes and its {@code {{variables}}}. */
final class EditableJson {
    /** A field. Offsets are into the text; {@code value} is an empty one for an object or a list. */
    record Member(List<Step> path, JsonNode value, int start, int valueStart, int end) {}

    /** Into a field, or with no name into a list's first item. */
    record Step(@Nullable String name) {}

    private static final int MAX_DEPTH = 4;
    private static final int MAX_MEMBERS = 200;
    private static final int MAX_VALUE_LENGTH = 1000;
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{[^{}\"\\\\\\n]{1,200}}}");

    private final String text;
    private final List<Member> members = new ArrayList<>();

    private EditableJson(String text) {
        this.text = text;
    }

    /** Empty unless the text is a JSON object or list, once its variables are filled. */
    static Optional<EditableJson> of(String text) {
        EditableJson json = new EditableJson(text);
        try (JsonParser parser = Json.reader().createParser(withoutBareVariables(text))) {
            if (parser.nextToken() == null || !parser.currentToken().isStructStart()) {
                return Optional.empty();
            }
            json.read(parser, List.of());
            json.members.sort(
                    Comparator.comparingInt((Member member) -> member.path().size())
                            .thenComparingInt(Member::start));
            return parser.nextToken() == null ? Optional.of(json) : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** The outermost first. */
    List<Member> members() {
        return members;
    }

    boolean isObject() {
        return text.stripLeading().startsWith("{");
    }

    String with(Member member, JsonNode value) {
        return text.substring(0, member.valueStart()) + Json.write(value) + text.substring(member.end());
    }

    /** With one more field in the outermost object. */
    String adding(String name, JsonNode value) {
        int inside = text.indexOf('{') + 1;
        return text.substring(0, inside)
                + Json.write(name) + ":" + Json.write(value) + (members.isEmpty() ? "" : ",")
                + text.substring(inside);
    }

    String without(Member member) {
        String before = text.substring(0, member.start());
        String after = text.substring(member.end());
        if (after.stripLeading().startsWith(",")) {
            return before + after.stripLeading().substring(1).stripLeading();
        }
        String kept = before.stripTrailing();
        return (kept.endsWith(",") ? kept.substring(0, kept.length() - 1) : kept) + after;
    }

    /** Without its closing bracket. */
    String broken() {
        return text.substring(0, text.stripTrailing().length() - 1).stripTrailing();
    }

    /** Reads the value at the parser, to its last token. */
    private void read(JsonParser parser, List<Step> path) throws IOException {
        if (path.size() >= MAX_DEPTH || members.size() >= MAX_MEMBERS) {
            parser.skipChildren();
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                readMember(parser, append(path, parser.currentName()));
            }
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                if (index == 0) {
                    read(parser, append(path, null));
                } else {
                    parser.skipChildren();
                }
            }
        }
    }

    private void readMember(JsonParser parser, List<Step> path) throws IOException {
        int start = offset(parser);
        JsonToken token = parser.nextToken();
        int valueStart = offset(parser);
        read(parser, path);
        parser.finishToken();
        int end = token == JsonToken.VALUE_STRING
                ? (int) parser.currentLocation().getCharOffset()
                : offset(parser) + parser.getTextLength();
        if (members.size() < MAX_MEMBERS) {
            members.add(new Member(path, value(token, valueStart, end), start, valueStart, end));
        }
    }

    /** That of a bare variable is not known, and is missing. */
    private JsonNode value(JsonToken token, int start, int end) {
        if (token.isStructStart()) {
            return token == JsonToken.START_OBJECT ? Json.object() : Json.array();
        }
        return end - start > MAX_VALUE_LENGTH
                ? TextNode.valueOf("")
                : Json.parse(text.substring(start, end)).orElse(MissingNode.getInstance());
    }

    private static int offset(JsonParser parser) {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private static List<Step> append(List<Step> path, @Nullable String name) {
        return Stream.concat(path.stream(), Stream.of(new Step(name))).toList();
    }

    /** A variable that stands for a whole value becomes a text of the same length. */
    private static char[] withoutBareVariables(String text) {
        char[] characters = text.toCharArray();
        Matcher variable = VARIABLE.matcher(text);
        boolean isInText = false;
        int index = 0;
        while (index < characters.length) {
            char character = characters[index];
            if (!isInText
                    && character == '{'
                    && variable.region(index, text.length()).lookingAt()) {
                characters[index] = '"';
                characters[variable.end() - 1] = '"';
                index = variable.end();
            } else {
                isInText ^= character == '"';
                index += isInText && character == '\\' ? 2 : 1;
            }
        }
        return characters;
    }
}
