package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.References;
import dev.dashbot.workspace.DynamicVariables;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Postman's variables, and the references to them. */
final class PostmanVariables {
    private static final Map<String, String> RENAMED = Map.of("$guid", "$uuid", "$randomUUID", "$uuid");

    private PostmanVariables() {}

    /** Reads the list of a collection, a folder or an environment. */
    static List<Variable> read(JsonNode list, Harvest harvest) {
        List<Variable> variables = new ArrayList<>();
        for (JsonNode row : Nodes.objects(list)) {
            String name =
                    Nodes.text(Nodes.either(row.path("key"), row.path("id"))).strip();
            boolean isSecret = Nodes.text(row.path("type")).equals("secret")
                    || row.path("secret").asBoolean(false);
            if (!name.isEmpty()) {
                String value = translate(Nodes.text(row.path("value")), harvest);
                variables.add(new Variable(name, value, isSecret, Nodes.isEnabled(row), isTyped(row)));
            }
        }
        return variables;
    }

    /** Whether scripts get the value as something other than a text. Postman casts it to the row's type. */
    private static boolean isTyped(JsonNode row) {
        JsonNode value = row.path("value");
        return switch (Nodes.text(row.path("type"))) {
            case "string" -> false;
            case "number", "boolean" -> Json.isValid(Nodes.text(value));
            default -> value.isNumber() || value.isBoolean() || value.isContainerNode();
        };
    }

    /** Gives dynamic variables the names that they have in Dashbot. */
    static String translate(String text, Harvest harvest) {
        return References.rename(text, name -> {
            if (name.startsWith("$") && !DynamicVariables.exists(name)) {
                harvest.note(
                        "Dashbot lacks these dynamic variables, which are sent as typed until you define them", name);
            } else if (name.startsWith("vault:")) {
                harvest.note("An export holds no secrets from the vault. Define variables with these names", name);
            }
            return RENAMED.getOrDefault(name, name);
        });
    }
}
