package dev.dashbot.assistant.envelope;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.assistant.action.Handlers;
import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.imports.curl.CurlImporter;
import dev.dashbot.script.Scripts;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeReaderTest {
    private static final String ACTION =
            "{\"action\":\"set_param\",\"target\":\"httpRequestModel\",\"field\":\"n\",\"value\":\"5\"}";
    private static final String WHOLE = "{\"explanation\":\"Set it.\",\"actions\":[" + ACTION + "]}";

    private final EnvelopeReader reader = new EnvelopeReader();

    static Stream<String> repairable() {
        return Stream.of(
                WHOLE,
                "Here, for `/users/{id}` and {\"n\": 4}:\n```json\n" + WHOLE + "\n```\nDone {",
                "\n<think>Maybe {\"explanation\":\"no\"} or {\"</think>" + WHOLE,
                "Maybe {\"explanation\":\"no\"}.</think>" + WHOLE,
                WHOLE + "\n" + WHOLE,
                "[" + WHOLE + "]",
                Json.write(WHOLE),
                "{\"explanation\":\"Set it.\",\"actions\":" + Json.write("[" + ACTION + "]") + "}",
                "{\"Explanation\":\"Set it.\",\"action\":" + ACTION + ",\"mood\":1,}",
                WHOLE.replace("\"5\"", "5,\"why\":\"\",\"meta\":null"),
                WHOLE.replace("\"target\"", "\"targetType\"").replace("\"n\"", "\"params\",\"path\":\"n\""));
    }

    @ParameterizedTest
    @MethodSource("repairable")
    void makesSafeRepairs(String reply) {
        Proposal expected = new Proposal("set_param", "httpRequestModel", "n", TextNode.valueOf("5"));
        assertThat(reader.read(reply)).isEqualTo(new Reading.Envelope("Set it.", List.of(expected), List.of()));
    }

    @Test
    void completesNoReplyThatIsCutOff() {
        String nested = "{\"actions\":[{\"value\":" + WHOLE + "}],\"explanation\":\"x\"}";
        for (String whole : List.of(WHOLE, nested)) {
            for (int length = 1; length < whole.length(); length++) {
                assertThat(reader.read(whole.substring(0, length))).isInstanceOf(Reading.Broken.class);
                assertThat(reader.read("Sure:\n```json\n" + whole.substring(0, length)))
                        .isInstanceOf(Reading.Broken.class);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                WHOLE + "{\"explanation\":\"Or not.\"}",
                WHOLE + "{\"explanation\":\"Rather",
                "<think>" + WHOLE,
                "{\"explanation\":\"Say \"hi\" there\"}",
                "{'explanation': 'x'}",
                "{\"answer\":1}",
                "{\"explanation\":[\"x\"]}",
                "{\"explanation\":\"x\",\"actions\":3}",
                "{\"explanation\":\" \"}",
                "[]"
            })
    void guessesAtNothing(String reply) {
        assertThat(reader.read(reply)).isInstanceOf(Reading.Broken.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Add a header.",
                "Send {\"n\": 5} instead.",
                "[The docs](https://example.com) say so.",
                "{{token}} is not set.",
                "{id} is not filled.",
                "It gives {\"actions\":[\"read\"]} here.",
                "Start with {\"name\": and go on.",
                "Send:\n```json\n{\"n\": 5}\n```"
            })
    void takesOtherTextAsProse(String reply) {
        assertThat(reader.read("<think>Hm.</think>\n" + reply)).isEqualTo(new Reading.Prose(reply));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"action":"explode","target":"x","value":""}                                   | explode: there is no such action
            {"action":"add_header","field":"A","value":"1"}                                | "target" is missing
            {"action":"add_header","target":"environment","field":"A","value":"1"}         | "target" must be one of: httpRequestModel
            {"action":"add_header","target":"httpRequestModel","field":"","value":"1"}     | "field" is empty
            {"action":"add_header","target":"httpRequestModel","field":"A","value":["1"]}  | "value" has the wrong type
            {"action":"update_body","target":"httpRequestModel"}                           | "value" is missing
            null                                                                           | not an object
            """)
    void dropsABadActionAloneAndSaysWhy(String action, String reason) {
        Reading.Envelope envelope = (Reading.Envelope) reader.read(WHOLE.replace("[", "[" + action + ","));
        assertThat(envelope.proposals()).hasSize(1);
        assertThat(envelope.rejected()).singleElement().asString().contains(reason);
    }

    @Test
    void schemasPromptAndHandlersNameTheSameActions() {
        Set<String> handled = new Handlers(new CurlImporter(), new Scripts()).names();
        List<String> asked = names("schemas/envelope.wire.json", "/properties/actions/items/properties/action/enum");
        assertThat(names("schemas/envelope.schema.json", "/definitions/action/properties/action/enum"))
                .containsExactlyInAnyOrderElementsOf(handled);
        assertThat(handled).containsAll(asked);
        assertThat(asked)
                .isNotEmpty()
                .allSatisfy(
                        name -> assertThat(Resources.text("prompts/system.md")).contains("| " + name + " |"));
    }

    @Test
    void thePromptsExamplesAreValid() {
        assertThat(Resources.text("prompts/system.md")
                        .lines()
                        .filter(line -> line.startsWith("{\"explanation\""))
                        .map(reader::read))
                .isNotEmpty()
                .allSatisfy(reading ->
                        assertThat(((Reading.Envelope) reading).rejected()).isEmpty());
    }

    @Test
    void keepsAStrayBackslashAsText() {
        assertThat(reader.read("{\"explanation\":\"\\d+ \\\\d\",\"actions\":\"none\"}"))
                .isEqualTo(new Reading.Envelope("\\d+ \\d", List.of(), List.of()));
    }

    private static List<String> names(String file, String pointer) {
        return Json.parse(Resources.text(file))
                .orElseThrow()
                .at(pointer)
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }
}
