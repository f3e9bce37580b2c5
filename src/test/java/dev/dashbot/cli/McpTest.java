package dev.dashbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class McpTest {
    @Test
    void answersWhatWasPipedInWithNothingButProtocolAndExits(@TempDir Path folder) {
        String input = """
                {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"t","version":"1"}}}
                {"jsonrpc":"2.0","method":"notifications/initialized"}
                {"jsonrpc":"2.0","id":2,"method":"tools/list"}
                {"jsonrpc":"2.0","id":3,"method":"tools/call","params":{"name":"list_requests"}}
                """;
        Cli.Result result =
                new Cli(folder.resolve("data"), folder).piping(input).run("mcp", "--allow-unsafe");

        assertThat(result.exitCode()).isZero();
        assertThat(result.errors()).isEmpty();
        List<JsonNode> answers = result.output()
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
        assertThat(answers).extracting(answer -> answer.path("id").asInt()).containsExactly(1, 2, 3);
        assertThat(answers.get(1).toString()).contains("\"destructiveHint\":true");
        assertThat(answers.get(2).at("/result/content/0/text").asText()).contains("\"total\":0");
    }
}
