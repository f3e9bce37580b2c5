package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.References;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Postman's variables, and the references to them. */
final class PostmanVariables {
    private static final Map<String, String> DYNAMIC =
            Map.of("$guid", "$uuid", "$randomUUID", "$uuid", "$uuid", "$uuid", "$timestamp", "$timestamp");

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
                variables.add(new Variable(name, value, isSecret, Nodes.isEnabled(row)));
            }
        }
        return variables;
    }

    /** Gives dynamic variables the names that they have in Dashbot. */
    static String translate(String text, Harvest harvest) {
        return References.rename(text, name -> {
            if (name.startsWith("$") && !DYNAMIC.containsKey(name)) {
                harvest.note(
                        "Dashbot lacks these dynamic variables, which are sent as typed until you define them", name);
            } else if (name.startsWith("vault:")) {
                harvest.note("An export holds no secrets from the vault. Define variables with these names", name);
            }
            return DYNAMIC.getOrDefault(name, name);
        });
    }
}
