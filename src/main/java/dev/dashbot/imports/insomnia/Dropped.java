package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;

/** What an export may hold and Dashbot has no place for. */
enum Dropped {
    GRPC("gRPC requests and their proto files were left out"),
    WEB_SOCKET("WebSocket and Socket.IO requests were left out"),
    MCP("MCP clients were left out"),
    COOKIES("Dashbot keeps no cookies, so these cookie jars were left out"),
    TESTS("Test suites and their tests were left out"),
    SPEC("API descriptions were left out. Export them from Insomnia to import them by themselves"),
    MOCKS("Mock servers and their routes were left out"),
    CERTIFICATES("Certificates were left out"),
    UNKNOWN("Entries of an unknown kind were left out");

    private final String message;

    Dropped(String message) {
        this.message = message;
    }

    void note(JsonNode node, Harvest harvest) {
        String name = Nodes.text(Nodes.either(node.path("name"), node.path("fileName")));
        harvest.note(message, name.isBlank() ? "Untitled" : name);
    }
}
