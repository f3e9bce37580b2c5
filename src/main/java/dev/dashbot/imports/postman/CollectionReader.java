package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.FolderVariables;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.TreeFolder;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Walks a collection's folders in order. */
final class CollectionReader {
    private final Harvest harvest;
    private final Set<String> collectionNames = new HashSet<>();

    CollectionReader(Harvest harvest) {
        this.harvest = harvest;
    }

    void read(String title, JsonNode collection) {
        TreeFolder folder = TreeFolder.root(harvest).add(title.isEmpty() ? "Postman collection" : title);
        List<Variable> own = PostmanVariables.read(collection.path("variable"), harvest);
        own.stream().filter(Variable::enabled).map(Variable::name).forEach(collectionNames::add);
        FolderVariables variables = FolderVariables.top(harvest, folder.name(), own, Set.of());
        Inheritance inherited = Inheritance.NONE.with(folder.name(), collection, collection.path("auth"), harvest);
        folder.fill(
                PostmanRows.description(collection.path("info")),
                () -> readItems(collection, folder, inherited, variables));
    }

    private void readItems(JsonNode parent, TreeFolder folder, Inheritance inherited, FolderVariables variables) {
        JsonNode items = parent.path("item");
        for (JsonNode item : items.isObject() ? List.of(items) : Nodes.list(items)) {
            String name = Nodes.text(item.path("name"));
            JsonNode request = item.path("request");
            if (item.path("item").isContainerNode() && (!item.path("item").isEmpty() || Nodes.isAbsent(request))) {
                readFolder(item, folder.add(name), inherited, variables);
            } else if (request.isObject() || request.isTextual()) {
                FolderVariables visible = variables.within(name, innerVariables(item));
                ItemContext context = new ItemContext(
                        harvest, name, text -> visible.rewrite(PostmanVariables.translate(text, harvest)));
                Inheritance all = inherited.with(name, item, request.path("auth"), harvest);
                harvest.add(PostmanRequest.read(item, all, context)
                        .folder(folder.path())
                        .build());
            } else {
                harvest.note(
                        "Items that are neither a request nor a folder were left out",
                        name.isBlank() ? folder.name() : name);
            }
        }
    }

    private void readFolder(JsonNode item, TreeFolder folder, Inheritance outer, FolderVariables variables) {
        Inheritance inherited = outer.with(folder.name(), item, item.path("auth"), harvest);
        FolderVariables visible = variables.within(folder.name(), innerVariables(item));
        folder.fill(PostmanRows.description(item), () -> readItems(item, folder, inherited, visible));
    }

    /** The format allows variables on folders and requests, but Postman sends the collection's value. */
    private List<Variable> innerVariables(JsonNode item) {
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : PostmanVariables.read(item.path("variable"), harvest)) {
            if (!collectionNames.contains(variable.name())) {
                variables.add(variable);
            } else if (harvest.variable(variable.name())
                    .filter(variable::equals)
                    .isEmpty()) {
                harvest.note(
                        "As in Postman, the collection's value is used and a folder's or a request's was left out for these variables",
                        variable.name());
            }
        }
        return variables;
    }
}
