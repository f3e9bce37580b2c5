package dev.dashbot.diagnose.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A JSON object or list as text, in which {@code {{variables}}} may stand for values. Each edit gives the whole new text.
 *
 * @param text with its flaws repaired
 * @param flaws what was wrong, as phrases of Markdown that quote none of the user's data
 * @param members where each value stands, by its path; true only of a text without flaws
 */
public record JsonText(String text, List<String> flaws, Map<List<String>, Member> members) {
    /** Beyond what people type or read in a diff. */
    private static final int MAX_LENGTH = 1_000_000;

    /** An item of a list has an empty key. */
    public record Member(int keyStart, int keyEnd, int start, int end) {}

    /** Empty unless the text is JSON or nearly so. {@code fill} fills in variables. */
    public static Optional<JsonText> read(String text, UnaryOperator<String> fill) {
        return text.length() > MAX_LENGTH ? Optional.empty() : new LooseReader(text, fill).read();
    }

    public static Optional<JsonText> readExact(String text, UnaryOperator<String> fill) {
        return read(text, fill).filter(json -> json.flaws.isEmpty());
    }

    /** What a JSON string holds. Any other value stays as it is typed. */
    public static String unquoted(String json) {
        return Json.parse(json)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .orElse(json);
    }

    /** As typed, with its quotes. */
    public Optional<String> value(List<String> path) {
        return Optional.ofNullable(members.get(path)).map(member -> text.substring(member.start, member.end));
    }

    /** The keys or indexes right below the path. */
    public List<String> names(List<String> parent) {
        return members.keySet().stream()
                .filter(path -> path.size() == parent.size() + 1
                        && path.subList(0, parent.size()).equals(parent))
                .map(path -> path.get(parent.size()))
                .toList();
    }

    public String withValue(List<String> path, String json) {
        Member member = member(path);
        return spliced(member.start, member.end, json);
    }

    public String withKey(List<String> path, String name) {
        Member member = member(path);
        return spliced(member.keyStart, member.keyEnd, Json.write(name));
    }

    /** With one more member at the end of an object, laid out as the last one is. */
    public String withMember(List<String> parent, String name, String json) {
        Member object = member(parent);
        List<String> names = names(parent);
        if (names.isEmpty()) {
            return spliced(object.start + 1, object.start + 1, Json.write(name) + ": " + json);
        }
        Member last = member(Stream.concat(parent.stream(), Stream.of(names.get(names.size() - 1)))
                .toList());
        String indent =
                text.substring(text.substring(0, last.keyStart).stripTrailing().length(), last.keyStart);
        return spliced(
                last.end, last.end, "," + indent + Json.write(name) + text.substring(last.keyEnd, last.start) + json);
    }

    public String without(List<String> path) {
        Member member = member(path);
        String before = text.substring(0, member.keyStart).stripTrailing();
        if (before.endsWith(",")) {
            return spliced(before.length() - 1, member.end, "");
        }
        return text.substring(0, member.keyStart) + text.substring(member.end).replaceFirst("^\\s*,\\s*", "");
    }

    private Member member(List<String> path) {
        return requireNonNull(members.get(path));
    }

    private String spliced(int start, int end, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }
}
