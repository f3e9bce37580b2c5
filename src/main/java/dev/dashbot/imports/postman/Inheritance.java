package dev.dashbot.imports.postman;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.ScriptChain;

/** What a collection and its folders hand down to a request. */
record Inheritance(JsonNode auth, ScriptChain preRequest, ScriptChain tests, Behaviour behaviour) {
    static final Inheritance NONE =
            new Inheritance(MissingNode.getInstance(), ScriptChain.EMPTY, ScriptChain.EMPTY, Behaviour.DEFAULT);

    /** Adds what one level sets. Scripts of both kinds run from the outside in. */
    Inheritance with(String name, JsonNode item, JsonNode ownAuth, Harvest harvest) {
        ScriptChain before = preRequest;
        ScriptChain after = tests;
        String owner = name.isBlank() ? "Untitled" : name;
        for (JsonNode event : Nodes.objects(item.path("event"))) {
            String code = code(event, owner, harvest);
            switch (Nodes.text(event.path("listen"))) {
                case "prerequest" -> before = before.then(owner, code);
                case "test" -> after = after.then(owner, code);
                default ->
                    harvest.note("Scripts for other events than pre-request and test were left out of these", owner);
            }
        }
        String type = Nodes.text(ownAuth.path("type"));
        return new Inheritance(
                type.isEmpty() || type.equals("inherit") ? auth : ownAuth,
                before,
                after,
                behaviour.with(item.path("protocolProfileBehavior"), owner, harvest));
    }

    private static String code(JsonNode event, String owner, Harvest harvest) {
        JsonNode script = event.path("script");
        JsonNode lines = script.isObject() ? script.path("exec") : script;
        String code = lines.isArray() ? lines.valueStream().map(Nodes::text).collect(joining("\n")) : Nodes.text(lines);
        if (!Nodes.isEnabled(event) && !code.isBlank()) {
            harvest.note("Scripts that are switched off were left out of these", owner);
            return "";
        }
        if (!script.path("packages").isEmpty() || (code.isBlank() && script.hasNonNull("src"))) {
            harvest.note("An export holds no packages or linked scripts, which the scripts of these need", owner);
        }
        return code;
    }
}
