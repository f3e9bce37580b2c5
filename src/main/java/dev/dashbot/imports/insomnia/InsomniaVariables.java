package dev.dashbot.imports.insomnia;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Flattens an environment's nested data into variables such as {@code api.hosts.0}. */
final class InsomniaVariables {
    private static final String VAULT = "__insomnia_vault";

    private final ItemContext context;
    private final List<Variable> variables = new ArrayList<>();

    private InsomniaVariables(ItemContext context) {
        this.context = context;
    }

    /** Reads an environment's {@code data} or a folder's {@code environment}, as {@code key} says. */
    static List<Variable> read(JsonNode owner, String key, Harvest harvest) {
        InsomniaVariables reader =
                new InsomniaVariables(new ItemContext(harvest, Nodes.text(owner.path("name")), text -> text));
        JsonNode data = owner.path(key);
        for (Map.Entry<String, JsonNode> entry : data.properties()) {
            if (entry.getKey().equals(VAULT)) {
                entry.getValue().fieldNames().forEachRemaining(reader::addVaultSecret);
            } else {
                reader.add(entry.getKey(), entry.getValue(), true);
            }
        }
        // Only the table view of an environment knows the rows that are switched off.
        for (JsonNode row : Nodes.objects(owner.path("kvPairData"))) {
            String name = Nodes.text(row.path("name"));
            if (!data.has(name) && !Nodes.text(row.path("type")).equals("secret")) {
                reader.add(name, row.path("value"), Nodes.isEnabled(row));
            }
        }
        return reader.variables;
    }

    private void add(String name, JsonNode value, boolean enabled) {
        context.harvest().count(name.length());
        if (value.isObject()) {
            value.properties().forEach(entry -> add(name + "." + entry.getKey(), entry.getValue(), enabled));
        } else if (value.isArray()) {
            if (value.valueStream().noneMatch(JsonNode::isContainerNode)) {
                // A list by itself is rendered as JavaScript prints it.
                addText(name, value.valueStream().map(Nodes::text).collect(joining(",")), enabled);
            }
            for (int index = 0; index < value.size(); index++) {
                add(name + "." + index, value.path(index), enabled);
            }
        } else {
            addText(name, Nodes.text(value), enabled);
        }
    }

    private void addText(String name, String value, boolean enabled) {
        if (!name.isBlank()) {
            variables.add(
                    new Variable(name.strip(), Templates.translate(context.text(value), context), false, enabled));
        }
    }

    private void addVaultSecret(String name) {
        context.harvest()
                .note(
                        "Insomnia encrypts the secrets in its vault, so these are empty until you fill them in",
                        "vault." + name);
        variables.add(new Variable("vault." + name, "", true, true));
    }
}
