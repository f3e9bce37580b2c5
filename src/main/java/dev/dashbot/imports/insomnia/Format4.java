package dev.dashbot.imports.insomnia;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Builds the tree of format 4, which is a flat list of resources that name their parents. */
final class Format4 {
    /** As a tree, a folder is an object and a list. */
    private static final int LEVELS_PER_FOLDER = 2;

    private final Harvest harvest;
    private final List<JsonNode> workspaces = new ArrayList<>();
    private final List<JsonNode> members = new ArrayList<>();
    private final Map<String, List<JsonNode>> byParent = new HashMap<>();
    private final Set<String> ids = new HashSet<>();

    Format4(JsonNode document, Harvest harvest) {
        this.harvest = harvest;
        Nodes.objects(document.path("resources")).forEach(this::sort);
    }

    /** What belongs to no workspace in the file is gathered in one more. */
    List<Workspace> workspaces() {
        List<Workspace> result = new ArrayList<>();
        for (JsonNode workspace : workspaces) {
            String name = Nodes.text(workspace.path("name")).strip();
            result.add(workspace(name, Nodes.text(workspace.path("description")), takeChildren(workspace)));
        }
        List<JsonNode> orphans = members.stream()
                .filter(member -> parentId(member).isEmpty() || !ids.contains(parentId(member)))
                .toList();
        orphans.forEach(orphan -> byParent.remove(parentId(orphan)));
        if (!orphans.isEmpty()) {
            result.add(workspace("", "", Item.sorted(orphans)));
        }
        members.stream()
                .filter(member -> byParent.containsKey(parentId(member)))
                .forEach(this::noteMisplaced);
        return result;
    }

    private void sort(JsonNode resource) {
        switch (type(resource)) {
            case "workspace" -> {
                workspaces.add(resource);
                ids.add(Nodes.text(resource.path("_id")));
            }
            case "request", "request_group", "environment" -> {
                members.add(resource);
                ids.add(Nodes.text(resource.path("_id")));
                byParent.computeIfAbsent(parentId(resource), first -> new ArrayList<>())
                        .add(resource);
            }
            case "cookie_jar" -> noteIf(!resource.path("cookies").isEmpty(), Dropped.COOKIES, resource);
            case "api_spec" -> noteIf(!Nodes.text(resource.path("contents")).isBlank(), Dropped.SPEC, resource);
            case "grpc_request", "proto_file", "proto_directory" -> Dropped.GRPC.note(resource, harvest);
            case "websocket_request", "websocket_payload", "socketio_request", "socketio_payload" ->
                Dropped.WEB_SOCKET.note(resource, harvest);
            case "unit_test_suite", "unit_test" -> Dropped.TESTS.note(resource, harvest);
            case "mock", "mock_server", "mock_route" -> Dropped.MOCKS.note(resource, harvest);
            case "client_certificate", "ca_certificate" -> Dropped.CERTIFICATES.note(resource, harvest);
            default -> Dropped.UNKNOWN.note(resource, harvest);
        }
    }

    /** The first environment below a workspace is its base. Any further one is offered like the base's children. */
    private Workspace workspace(String name, String description, List<JsonNode> children) {
        JsonNode base = MissingNode.getInstance();
        List<JsonNode> environments = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        for (JsonNode child : children) {
            if (!isEnvironment(child)) {
                items.add(item(child, 1));
                continue;
            } else if (base.isMissingNode() && !parentId(child).equals("__BASE_ENVIRONMENT_ID__")) {
                base = child;
            } else {
                environments.add(child);
            }
            environments.addAll(takeChildren(child, Format4::isEnvironment));
        }
        return new Workspace(name, description, base, environments, items);
    }

    private Item item(JsonNode resource, int depth) {
        if (depth > Limits.MAX_NESTING) {
            throw Problem.invalid(
                    "too_deep", "The folders are over the limit of 1,000 levels of nesting. Flatten them.");
        } else if (type(resource).equals("request")) {
            return Item.request(resource);
        }
        List<Item> children = new ArrayList<>();
        for (JsonNode child : takeChildren(resource, member -> !isEnvironment(member))) {
            children.add(item(child, depth + LEVELS_PER_FOLDER));
        }
        return new Item(resource, true, children);
    }

    private List<JsonNode> takeChildren(JsonNode parent, Predicate<JsonNode> belongs) {
        List<JsonNode> children = takeChildren(parent);
        children.stream().filter(belongs.negate()).forEach(this::noteMisplaced);
        return children.stream().filter(belongs).toList();
    }

    /** Gives each list once, so that ids that repeat or form a circle end the walk. */
    private List<JsonNode> takeChildren(JsonNode parent) {
        String id = Nodes.text(parent.path("_id"));
        List<JsonNode> children = id.isEmpty() ? List.of() : requireNonNullElse(byParent.remove(id), List.of());
        List<JsonNode> environments =
                children.stream().filter(Format4::isEnvironment).toList();
        List<JsonNode> items =
                children.stream().filter(child -> !isEnvironment(child)).toList();
        return Stream.concat(Item.sorted(environments).stream(), Item.sorted(items).stream())
                .toList();
    }

    private void noteMisplaced(JsonNode resource) {
        harvest.note("Entries that no workspace leads to were left out", Nodes.text(resource.path("name")));
    }

    private void noteIf(boolean hasContent, Dropped kind, JsonNode resource) {
        if (hasContent) {
            kind.note(resource, harvest);
        }
    }

    private static boolean isEnvironment(JsonNode resource) {
        return type(resource).equals("environment");
    }

    private static String type(JsonNode resource) {
        return Nodes.text(resource.path("_type"));
    }

    private static String parentId(JsonNode resource) {
        return Nodes.text(resource.path("parentId"));
    }
}
