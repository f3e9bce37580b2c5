package dev.dashbot.imports.collection;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Source;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file under collections/ is an export, and NAME.expected is the outline of its import. */
class CollectionCasesTest {
    private static final List<JsonNode> WRONG_NODES = List.of(
            NullNode.getInstance(),
            IntNode.valueOf(7),
            TextNode.valueOf("{{$"),
            Json.parse("[null, 1, [], {}]").orElseThrow(),
            Json.parse("{\"key\": [], \"type\": {}}").orElseThrow());

    static List<String> names() throws IOException {
        return CollectionFiles.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void importsAsExpected(String name) throws IOException {
        Imported imported = CollectionFiles.read(CollectionFiles.text(name));

        assertThat(CollectionOutline.of(imported))
                .isEqualTo(CollectionFiles.text(name.replaceFirst("\\.\\w+$", ".expected")));
    }

    @ParameterizedTest
    @MethodSource("names")
    void knowsAFileThatIsCutOff(String name) throws IOException {
        String text = CollectionFiles.text(name);

        assertThat(CollectionFiles.recognising(text.substring(0, text.length() * 2 / 3)))
                .isEqualTo(CollectionFiles.recognising(text));
    }

    @ParameterizedTest
    @MethodSource("names")
    void takesANodeOfAnyTypeAnywhere(String name) throws IOException {
        String text = CollectionFiles.text(name);
        Importer importer = CollectionFiles.recognising(text).get(0);
        JsonNode document = Source.pasted(text).document().deepCopy();
        Set<String> outcomes = new HashSet<>();

        replaceEachNode(document, () -> outcomes.add(outcome(importer, document)));

        assertThat(outcomes).contains("imported").isSubsetOf("imported", "nothing_to_import");
    }

    private static String outcome(Importer importer, JsonNode document) {
        try {
            importer.read(Source.pasted(Json.write(document)));
            return "imported";
        } catch (Problem problem) {
            return problem.code();
        }
    }

    private static void replaceEachNode(JsonNode node, Runnable check) {
        if (node instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                replace(field.getValue(), field::setValue, check);
            }
        } else if (node instanceof ArrayNode list) {
            IntStream.range(0, list.size())
                    .forEach(index -> replace(list.get(index), next -> list.set(index, next), check));
        }
    }

    private static void replace(JsonNode original, Consumer<JsonNode> place, Runnable check) {
        for (JsonNode wrong : WRONG_NODES) {
            place.accept(wrong);
            check.run();
        }
        place.accept(original);
        replaceEachNode(original, check);
    }
}
