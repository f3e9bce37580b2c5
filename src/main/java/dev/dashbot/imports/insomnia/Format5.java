package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import java.util.ArrayList;
import java.util.List;

/** Reads format 5, which is one workspace as a tree. Its entries name no type, and are told apart by their fields. */
final class Format5 {
    private Format5() {}

    static Workspace read(JsonNode document, Harvest harvest) {
        noteDropped(document, harvest);
        JsonNode base = document.path("environments");
        return new Workspace(
                Nodes.text(document.path("name")).strip(),
                Nodes.text(document.at("/meta/description")),
                base,
                Item.sorted(Nodes.objects(base.path("subEnvironments"))),
                items(document.path("collection"), harvest));
    }

    private static List<Item> items(JsonNode list, Harvest harvest) {
        List<Item> items = new ArrayList<>();
        for (JsonNode node : Item.sorted(Nodes.objects(list))) {
            String id = Nodes.text(node.at("/meta/id"));
            if (node.has("method")) {
                items.add(Item.request(node));
            } else if (id.startsWith("greq") || node.has("reflectionApi") || node.has("protoMethodName")) {
                Dropped.GRPC.note(node, harvest);
            } else if (id.startsWith("ws-req")
                    || id.startsWith("socketio-req")
                    || Nodes.text(node.path("url")).matches("wss?:.*")) {
                Dropped.WEB_SOCKET.note(node, harvest);
            } else if (node.has("url") && !node.has("children")) {
                items.add(Item.request(node));
            } else {
                items.add(new Item(node, true, items(node.path("children"), harvest)));
            }
        }
        return items;
    }

    private static void noteDropped(JsonNode document, Harvest harvest) {
        if (!document.at("/cookieJar/cookies").isEmpty()) {
            Dropped.COOKIES.note(document.path("cookieJar"), harvest);
        }
        if (!document.at("/spec/contents").isEmpty() || document.path("spec").hasNonNull("file")) {
            Dropped.SPEC.note(document, harvest);
        }
        if (!document.path("certificates").isEmpty()) {
            Dropped.CERTIFICATES.note(document, harvest);
        }
        if (document.has("server") || document.has("routes")) {
            Dropped.MOCKS.note(document, harvest);
        }
        if (document.has("mcpRequest")) {
            Dropped.MCP.note(document, harvest);
        }
        Nodes.objects(document.path("testSuites")).forEach(suite -> Dropped.TESTS.note(suite, harvest));
    }
}
