package dev.dashbot.imports.insomnia;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.imports.collection.FolderVariables;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.References;
import dev.dashbot.imports.collection.ScriptChain;
import dev.dashbot.imports.collection.TreeFolder;
import dev.dashbot.workspace.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one workspace's environments, and walks its folders in order. */
final class WorkspaceReader {
    private final Harvest harvest;

    /** What folders hand down to a request. {@code headers} holds a list for each level, the outermost first. */
    record Inheritance(JsonNode auth, List<JsonNode> headers, ScriptChain preRequest, ScriptChain afterResponse) {
        /** Auth that is unset or switched off gives way to the folder's. Scripts of both kinds run from the outside in. */
        Inheritance with(Item item) {
            JsonNode ownAuth = item.node().path("authentication");
            JsonNode ownHeaders = item.node().path("headers");
            boolean hasAuth = !Nodes.text(ownAuth.path("type")).isEmpty() && Nodes.isEnabled(ownAuth);
            return new Inheritance(
                    hasAuth ? ownAuth : auth,
                    ownHeaders.isEmpty()
                            ? headers
                            : Stream.concat(headers.stream(), Stream.of(ownHeaders))
                                    .toList(),
                    preRequest.then(item.name(), item.preRequestScript()),
                    afterResponse.then(item.name(), item.afterResponseScript()));
        }
    }

    WorkspaceReader(Harvest harvest) {
        this.harvest = harvest;
    }

    /** One of several workspaces puts its name before those of its environments. */
    void read(Workspace workspace, TreeFolder root, boolean isOneOfSeveral) {
        TreeFolder folder = root.add(workspace.name().isEmpty() ? "Insomnia" : workspace.name());
        FolderVariables variables = readEnvironments(workspace, folder, isOneOfSeveral ? folder.name() + ": " : "");
        if (!workspace.items().isEmpty()) {
            Inheritance none =
                    new Inheritance(MissingNode.getInstance(), List.of(), ScriptChain.EMPTY, ScriptChain.EMPTY);
            folder.fill(workspace.description(), () -> readItems(workspace.items(), folder, none, variables));
        }
    }

    private FolderVariables readEnvironments(Workspace workspace, TreeFolder folder, String prefix) {
        List<Variable> base = InsomniaVariables.read(workspace.baseEnvironment(), "data", harvest);
        List<List<Variable>> named = workspace.environments().stream()
                .map(environment -> InsomniaVariables.read(environment, "data", harvest))
                .toList();
        Set<String> names =
                named.stream().flatMap(List::stream).map(Variable::name).collect(Collectors.toSet());
        FolderVariables variables = FolderVariables.top(harvest, folder.name(), base, names);
        Map<String, String> baseValues = new HashMap<>();
        base.stream().filter(Variable::enabled).forEach(variable -> baseValues.put(variable.name(), variable.value()));
        for (int index = 0; index < named.size(); index++) {
            String name =
                    Nodes.text(workspace.environments().get(index).path("name")).strip();
            harvest.count(prefix.length());
            harvest.addEnvironment(
                    prefix + (name.isEmpty() ? "Untitled" : name),
                    named.get(index).stream()
                            .map(variable -> variables.rewrite(extending(variable, baseValues)))
                            .toList());
        }
        return variables;
    }

    /** A value that names its own variable builds on the base environment's. In Dashbot that would be a circle. */
    private Variable extending(Variable variable, Map<String, String> baseValues) {
        return variable.withValue(References.replace(variable.value(), name -> {
            String value = name.equals(variable.name()) ? baseValues.get(name) : null;
            harvest.count(value == null ? 0 : value.length());
            return requireNonNullElse(value, "{{" + name + "}}");
        }));
    }

    private void readItems(List<Item> items, TreeFolder folder, Inheritance outer, FolderVariables variables) {
        for (Item item : items) {
            Inheritance inherited = outer.with(item);
            if (item.isFolder()) {
                TreeFolder inner = folder.add(item.name());
                FolderVariables visible =
                        variables.within(inner.name(), InsomniaVariables.read(item.node(), "environment", harvest));
                inner.fill(item.description(), () -> readItems(item.children(), inner, inherited, visible));
            } else {
                ItemContext plain = new ItemContext(harvest, item.name(), text -> text);
                ItemContext context = new ItemContext(
                        harvest, item.name(), text -> variables.rewrite(Templates.translate(text, plain)));
                harvest.add(InsomniaRequest.read(item, inherited, context)
                        .folder(folder.path())
                        .build());
            }
        }
    }
}
