package dev.dashbot.assistant.context;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Texts;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
    private static final int ITEMS = 20_000;
    private static final int ODD = 15_555;

    private final Secrets secrets = new Secrets(Variables.of(List.of()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "status":"ok","size":1,"rare_key":true | rare_key
            "status":"ok","size":"large"           | "large"
            "status":"suspended","size":1          | suspended
            "status":"ok"                          | "id":15555
            """)
    void keepsTheOddItemAndWhatFollowsTheList(String odd, String expected) {
        String items =
                many(",", id -> "{\"id\":" + id + "," + (id == ODD ? odd : "\"status\":\"ok\",\"size\":1") + "}");
        String body = "{\"items\":[" + items + "],\"next\":\"the-end\",\"sum\":123456789012345678901234567890.10}";
        for (int tokens : new int[] {300, 5000}) {
            assertThat(reduce(body, "application/json", tokens))
                    .contains(expected, "\"id\":15555", "the-end", "123456789012345678901234567890.10", "20000 in all");
        }
    }

    @Test
    void findsAnErrorAmongMessagesThatAllDiffer() {
        String lines = many("\n", id -> "{\"message\":\"" + (id == ODD ? "Disk failure" : "step " + id) + "\"}");
        assertThat(reduce(lines, "application/x-ndjson", 600)).contains("step 0", "Disk failure");
        assertThat(reduce(many("\n", id -> id == ODD ? "ERROR no disk" : "step " + id), "text/plain", 600))
                .contains("step 0", "ERROR no disk", "step 19999");
    }

    @Test
    void treatsAnObjectWithDataForKeysAsAList() {
        String entries = many(",", id -> "\"user" + id + "\":{\"age\":" + id + (id == ODD ? ",\"banned\":true}" : "}"));
        assertThat(reduce("{\"users\":{" + entries + "},\"after\":1}", "", 600))
                .contains("user0", "user15555", "banned", "\"after\"", "keys,");
    }

    @Test
    void showsTheInnermostKeysOfMapsWithinMaps() {
        String record = "{" + members("c", 100, "1") + "}";
        String body = "{" + members("a", 14, "{" + members("b", 100, record) + "}") + "}";
        assertThat(reduce(body, "", 1500)).contains("\"c99\":1");
    }

    @Test
    void reducesEventsXmlAndPages() {
        String events =
                many("", id -> "event: " + (id == ODD ? "warning" : "tick") + "\r\ndata: {\"n\":" + id + "}\r\n\r\n");
        assertThat(reduce(events + "data: [DONE]", "text/event-stream", 600))
                .contains("event: warning\ndata: {\"n\":15555}", "[DONE]", "tick ×19999");

        String rows = many(
                "\n",
                id -> "<row n=\"" + id + "\"" + (id == ODD ? " locked=\"a>b\"" : "") + "><v><![CDATA[<x>]]></v></row>");
        assertThat(reduce("<?xml version=\"1.0\"?><list>" + rows + "<next>p2</next></list>", "text/xml", 600))
                .contains("<row n=\"15555\" locked=\"a>b\">", "<next>p2</next></list>");

        String page =
                "<html><script>" + many(";", id -> "f(" + id + ")") + "</script><title>Sign in</title><h1>Expired</h1>";
        assertThat(reduce(page, "text/html", 600))
                .contains("<title>Sign in", "<h1>Expired")
                .doesNotContain("f(1)");
    }

    @Test
    void survivesLongTextsDeepNestingAndBrokenJson() {
        assertThat(reduce("{\"a\":\"" + "😀x".repeat(90_000) + "\",\"b\":2}", "", 400))
                .contains("\"b\":2");
        assertThat(reduce("{\"a\":" + "[".repeat(90_000) + "]".repeat(90_000) + ",\"b\":2}", "", 400))
                .contains("\"b\":2");
        assertThat(reduce("{\"n\":{{count}},\"a\":[" + many(",", id -> "{\"k\":1}") + ",{\"cut", "", 400))
                .contains("{{count}}", "\"k\":1");
    }

    @Test
    void masksCredentialsDeepInTheBodyAndAcrossACut() {
        secrets.learnValue("zq-known-0123456789");
        String items = many(
                ",",
                id -> id == ODD
                        ? "{\"id\":1,\"kind\":\"x\",\"name\":\"api_key\",\"value\":\"zq-paired\"}"
                        : "{\"id\":1,\"kind\":\"x\"}");
        String tokens = many(",", id -> "\"zq-token-" + id + "\"");
        String notes = IntStream.range(0, 20)
                .mapToObj(shift ->
                        "\"n" + shift + "\":\"" + " ".repeat(shift) + "zq-known-0123456789 ".repeat(200) + "\"")
                .collect(joining(","));
        String body = "{\"items\":[" + items + "],\"tokens\":[" + tokens + "]," + notes + "}";
        for (int budget : new int[] {2000, 3000, 20_000}) {
            assertThat(reduce(body, "", budget)).contains("api_key").doesNotContain("zq-", "0123456789", "known");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 25, 60, 120})
    void fitsATinyShareAndSaysThatItIsAPart(int tokens) {
        String reduced = Reduction.of("[" + many(",", id -> "{\"id\":" + id + "}") + "]", "", secrets.masker(), tokens);
        assertThat(Texts.hasLeftOut(reduced)).isTrue();
        assertThat(Tokens.count(reduced)).isLessThanOrEqualTo(Math.max(tokens, 25));
    }

    private String reduce(String body, String mediaType, int tokens) {
        String reduced = Reduction.of(body, mediaType, secrets.placeholders().masker(), tokens);
        assertThat(Tokens.count(reduced)).isLessThanOrEqualTo(tokens);
        assertThat(Texts.hasLeftOut(reduced)).isTrue();
        assertThat(UTF_8.newEncoder().canEncode(reduced)).isTrue();
        return reduced;
    }

    private static String members(String prefix, int count, String value) {
        return IntStream.range(0, count)
                .mapToObj(key -> "\"" + prefix + key + "\":" + value)
                .collect(joining(","));
    }

    private static String many(String separator, IntFunction<String> item) {
        return IntStream.range(0, ITEMS).mapToObj(item).collect(joining(separator));
    }
}
