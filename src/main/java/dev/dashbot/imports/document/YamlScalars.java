package dev.dashbot.imports.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Gives a YAML scalar its type. Only what JSON would also read as a number, a boolean or null is not text. */
final class YamlScalars {
    /** No leading zero or plus sign: 007 and +4930123 are codes and telephone numbers. */
    private static final Pattern NUMBER =
            Pattern.compile("-?(?:0|[1-9]\\d{0,400})(?:\\.\\d{1,400})?(?:[eE][-+]?\\d{1,3})?");

    private static final Pattern TYPED_TAG = Pattern.compile("tag:yaml\\.org,2002:(?:int|float|bool|null)");

    private YamlScalars() {}

    static JsonNode value(ScalarEvent scalar) {
        String text = scalar.getValue();
        if (scalar.getTag() == null
                ? !scalar.isPlain()
                : !TYPED_TAG.matcher(scalar.getTag()).matches()) {
            return TextNode.valueOf(text);
        }
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> NullNode.instance;
            case "true", "True", "TRUE" -> BooleanNode.TRUE;
            case "false", "False", "FALSE" -> BooleanNode.FALSE;
            default -> NUMBER.matcher(text).matches() ? Json.parse(text).orElseThrow() : TextNode.valueOf(text);
        };
    }
}
