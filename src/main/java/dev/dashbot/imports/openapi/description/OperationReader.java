package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds a description's operations, and notes what else it holds that won't become a request. */
public record OperationReader(ApiDocument document) {
    private static final Set<String> METHODS =
            Set.of("GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE", "QUERY");

    /** In the description's order. Throws a {@link Problem} if there is none. */
    public List<ApiOperation> read() {
        List<ApiOperation> operations = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path :
                document.object(document.root().path("paths"), "paths").properties()) {
            if (!path.getKey().startsWith("x-") && !path.getKey().equals("$ref")) {
                operations.addAll(operationsOf(path.getKey(), pathItem(path.getValue(), path.getKey())));
            }
        }
        JsonNode webhooks = SpecNodes.either(
                document.root().path("webhooks"), document.root().path("x-webhooks"));
        if (operations.isEmpty()) {
            throw noOperations(!webhooks.isEmpty());
        }
        webhooks.fieldNames().forEachRemaining(name -> document.flaws().add(Flaw.WEBHOOKS, name));
        if (!document.root().path("x-ms-paths").isEmpty()) {
            document.flaws().add(Flaw.VENDOR_OPERATIONS, "x-ms-paths");
        }
        return operations;
    }

    /** What stands beside a path's reference adds to it. */
    private JsonNode pathItem(JsonNode node, String path) {
        JsonNode item = document.object(node, path);
        if (!node.has("$ref") || !item.isObject()) {
            return item;
        }
        ObjectNode merged = Json.object().setAll((ObjectNode) item);
        return merged.setAll((ObjectNode) node);
    }

    private List<ApiOperation> operationsOf(String path, JsonNode item) {
        Map<String, JsonNode> byMethod = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : item.properties()) {
            String method = entry.getKey().toUpperCase(Locale.ROOT);
            if (METHODS.contains(method)) {
                byMethod.putIfAbsent(method, entry.getValue());
            } else if (entry.getKey().equals("x-amazon-apigateway-any-method")) {
                document.flaws().add(Flaw.VENDOR_OPERATIONS, entry.getKey() + " of " + path);
            }
        }
        item.path("additionalOperations")
                .propertyStream()
                .filter(entry -> HttpSyntax.isToken(entry.getKey()))
                .forEach(entry -> byMethod.putIfAbsent(entry.getKey(), entry.getValue()));
        return byMethod.entrySet().stream()
                .map(entry -> operation(entry.getKey(), path, entry.getValue(), item))
                .toList();
    }

    private ApiOperation operation(String method, String path, JsonNode declared, JsonNode item) {
        String place = method + " " + path;
        JsonNode node = document.object(declared, place);
        if (!node.path("callbacks").isEmpty()) {
            document.flaws().add(Flaw.CALLBACKS, place);
        }
        if (node.path("responses")
                .valueStream()
                .anyMatch(response -> !document.follow(response).path("links").isEmpty())) {
            document.flaws().add(Flaw.LINKS, place);
        }
        return new ApiOperation(method, path, node, item, new ParameterReader(document).read(item, node, place));
    }

    /** The warnings come along, since a file that couldn't be read is often the cause. */
    private Problem noOperations(boolean hasWebhooks) {
        String cause = hasWebhooks
                ? "The spec has only webhooks, which the API sends to you, and no operations to call."
                : "The spec has no operations.";
        String warnings = document.flaws().warnings().stream()
                .map(Warning::message)
                .map(message -> " " + message)
                .collect(Collectors.joining());
        return Problem.invalid("no_operations", cause + " Import one that has methods under \"paths\"." + warnings);
    }
}
