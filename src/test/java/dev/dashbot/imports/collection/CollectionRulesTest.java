package dev.dashbot.imports.collection;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Warning;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionRulesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"item\": [{\"id\": 1, \"name\": \"Lamp\"}], \"info\": {\"count\": 1}}",
                "{\"item\": {\"request\": {\"method\": \"GET\", \"header\": []}}}",
                "{\"collection\": {\"name\": \"Spring\", \"item\": []}}",
                "{\"log\": {\"entries\": [{\"level\": \"info\", \"message\": \"started\"}]}}",
                "{\"log\": \"version 1.2\", \"creator\": {\"version\": 1}}",
                "{\"name\": \"Sheet1\", \"values\": [[1, 2], [3, 4]]}",
                "{\"name\": \"tags\", \"values\": [{\"key\": \"a\", \"value\": \"b\"}]}",
                "{\"id\": 1, \"name\": \"quota\", \"requests\": 5, \"order\": [1]}",
                "{\"resources\": [{\"_type\": \"user\", \"parentId\": 4}]}",
                "{\"openapi\": \"3.0.0\", \"info\": {\"description\": \"See schema.getpostman.com\"}}",
                "type: service\nname: insomnia\ncollection: []",
                "How do I import a collection with a _postman_id from Insomnia, or a HAR log?"
            })
    void leavesOtherTextAlone(String text) {
        assertThat(CollectionFiles.recognising(text)).isEmpty();
    }

    @Test
    void refusesPostmansFirstFormatAndSaysHowToExportAgain() {
        String old = """
                {"id": "1", "name": "Old", "order": ["2"],
                 "requests": [{"id": "2", "url": "http://localhost/", "method": "GET", "collectionId": "1"}]}
                """;

        assertThatThrownBy(() -> CollectionFiles.read(old))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("v2.1");
    }

    @Test
    void refusesABrokenFileWithItsLine() {
        assertThatThrownBy(() -> CollectionFiles.read(CollectionFiles.postman("\n\"item\": [{\"name\": ")))
                .hasMessageContaining("line 2");
    }

    @Test
    void saysWhyNothingWasImported() {
        String har = """
                {"log": {"entries": [{"request": {"method": "GET", "url": "wss://localhost/live"}}]}}
                """;

        assertThatThrownBy(() -> CollectionFiles.read(har)).hasMessageContainingAll("no HTTP request", "WebSocket");
    }

    @Test
    void tellsOfASharedFaultOnce() {
        String items = IntStream.range(0, 500)
                .mapToObj("{\"name\": \"R%d\", \"request\": \"http://localhost/\", \"response\": [{}]}"::formatted)
                .collect(joining(","));

        assertThat(CollectionFiles.read(CollectionFiles.postman("\"item\": [" + items + "]"))
                        .warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .endsWith("\"R4\" and 495 more.");
    }

    @Test
    void quotesNoCredentialFromARequestNamedByItsUrl() {
        String item = """
                "item": [{"name": "http://admin:hunter2@localhost/a?key=hunter2", "request": "localhost", "response": [{}]}]
                """;

        assertThat(CollectionFiles.read(CollectionFiles.postman(item)).warnings())
                .containsExactly(new Warning("Saved responses were left out of these: \"http://localhost/a\"."));
    }

    @Test
    void refusesACollectionThatInheritanceBlowsUp() {
        String script = "\"event\": [{\"listen\": \"test\", \"script\": \"" + "a();".repeat(250_000) + "\"}]";
        String items = String.join(",", Collections.nCopies(100, "{\"request\": \"localhost\"}"));

        assertThatThrownBy(() -> CollectionFiles.read(CollectionFiles.postman(script + ", \"item\": [" + items + "]")))
                .hasMessageContaining("64 MiB");
    }

    @Test
    void readsFoldersAsDeepAsTheLimitAndRefusesDeeperOnes() {
        assertThat(CollectionFiles.read(nestedInsomniaFolders(495)).requests()).hasSize(1);
        assertThatThrownBy(() -> CollectionFiles.read(nestedInsomniaFolders(5000)))
                .hasMessageContaining("1,000 levels");
    }

    @Test
    void namesFoldersThatHoldEachOther() {
        String export = """
                {"__export_format": 4, "resources": [
                  {"_id": "a", "parentId": "b", "_type": "request_group", "name": "A"},
                  {"_id": "b", "parentId": "a", "_type": "request_group", "name": "B"},
                  {"_id": "r", "parentId": "gone", "_type": "request", "url": "localhost"}]}
                """;

        Imported imported = CollectionFiles.read(export);

        assertThat(imported.requests()).extracting(Request::folder).containsExactly("Insomnia");
        assertThat(imported.warnings())
                .containsExactly(new Warning("Entries that no workspace leads to were left out: \"A\", \"B\"."));
    }

    @Test
    void takesAVeryLongTextAnywhereInAUrl() {
        String url = "http://localhost/" + "{{a}}/:b/{%7B%7B".repeat(20_000) + "?" + "{{a&".repeat(20_000);
        String request = "{\"method\": \"GET\", \"url\": \"" + url + "\", \"_type\": \"request\"}";

        assertThat(List.of(
                        CollectionFiles.postman("\"item\": [{\"request\": " + request + "}]"),
                        "{\"__export_format\": 4, \"resources\": [" + request + "]}",
                        "{\"log\": {\"creator\": {\"name\": \"API Dash\"}, \"entries\": [{\"request\": " + request
                                + "}]}}"))
                .allSatisfy(text ->
                        assertThat(CollectionFiles.read(text).requests()).hasSize(1));
    }

    private static String nestedInsomniaFolders(int depth) {
        String folder = """
                {"_id": "%d", "parentId": "%d", "_type": "request_group", "name": "F", "environment": {"v": "{{v}}/%1$d"}},
                """;
        String folders = IntStream.rangeClosed(1, depth)
                .mapToObj(level -> folder.formatted(level, level - 1))
                .collect(joining());
        return "{\"__export_format\": 4, \"resources\": [" + folders + "{\"parentId\": \"" + depth
                + "\", \"_type\": \"request\", \"url\": \"localhost/{{other}}\"}]}";
    }
}
