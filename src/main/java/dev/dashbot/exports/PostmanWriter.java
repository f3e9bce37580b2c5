package dev.dashbot.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.Archive;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a Postman collection in format 2.1. An exported folder becomes the collection itself. */
final class PostmanWriter {
    private static final String SCHEMA = "https://schema.getpostman.com/json/collection/v2.1.0/collection.json";

    private final Archive archive;
    private final Losses losses;
    private final Map<String, ArrayNode> itemsByFolder = new HashMap<>();

    PostmanWriter(Archive archive, Losses losses) {
        this.archive = archive;
        this.losses = losses;
    }

    JsonNode write(String title, String root) {
        ObjectNode collection = Json.object();
        collection.putObject("info").put("name", title).put("schema", SCHEMA);
        Auth inherited = archive.effectiveAuth(
                Request.builder().folder(root).auth(Auth.inherit()).build());
        PostmanAuths.add(collection, inherited, title, losses);
        PostmanScopes scopes = new PostmanScopes(archive.variables(), addVariables(collection.putArray("variable")));
        itemsByFolder.put(root, collection.putArray("item"));
        itemsByFolder.put("", collection.withArray("item"));
        PostmanRequests requests = new PostmanRequests(losses);
        archive.requests().forEach(request -> items(request.folder()).add(requests.item(scopes.redirect(request))));
        warnOfUnencoded();
        archive.specs()
                .forEach(spec -> losses.add(
                        "Requests lose their link to these specs, which a collection can't hold", spec.title()));
        return collection;
    }

    private ArrayNode items(String path) {
        ArrayNode known = itemsByFolder.get(path);
        if (known != null) {
            return known;
        }
        int slash = path.lastIndexOf('/');
        ObjectNode folder =
                items(path.substring(0, Math.max(0, slash))).addObject().put("name", path.substring(slash + 1));
        archive.folders().stream()
                .filter(settings -> settings.path().equals(path))
                .map(Folder::auth)
                .forEach(auth -> PostmanAuths.add(folder, auth, path, losses));
        ArrayNode items = folder.putArray("item");
        itemsByFolder.put(path, items);
        return items;
    }

    /**
     * Gives the names of the enabled ones. In Postman a collection's variable would hide the global one that a script
     * sets, so an empty one is left to the script.
     */
    private Set<String> addVariables(ArrayNode list) {
        Set<String> enabled = new HashSet<>();
        Variables variables = archive.variables();
        Map<String, Variable> effective = new TreeMap<>(variables.effective());
        variables.all().forEach(variable -> effective.putIfAbsent(variable.name(), variable));
        for (Variable variable : effective.values()) {
            ObjectNode written = list.addObject().put("key", variable.name()).put("value", variable.value());
            if (!variable.enabled() || isSetGlobally(variable)) {
                written.put("disabled", true);
            } else {
                enabled.add(variable.name());
            }
            Json.parse(variable.json() ? variable.value() : "")
                    .filter(value -> value.isNumber() || value.isBoolean())
                    .ifPresent(value -> written.put("type", value.isNumber() ? "number" : "boolean"));
        }
        archive.environments().stream()
                .filter(environment -> !variables.environments().contains(environment))
                .forEach(environment -> losses.add(
                        "A collection has the global variables and the active environment's. These are left out",
                        environment.name()));
        return enabled;
    }

    /** Dashbot encodes a row once its variables are filled in, and Postman leaves a URL's own signs in them. */
    private void warnOfUnencoded() {
        Map<String, Variable> variables = archive.variables().effective();
        archive.requests().stream()
                .flatMap(request -> Stream.concat(request.params().stream(), request.pathParams().stream()))
                .filter(Row::enabled)
                .flatMap(row -> Filler.namesIn(row.value()).stream())
                .distinct()
                .flatMap(name -> Stream.ofNullable(variables.get(name)))
                .filter(variable -> variable.value().matches("(?s).*[&#+%].*"))
                .forEach(variable -> losses.add(
                        "Postman doesn't encode the &, #, + or % of these variables in a URL, so encode them there",
                        variable.name()));
    }

    private boolean isSetGlobally(Variable variable) {
        if (!variable.value().isEmpty()) {
            return false;
        }
        Pattern setting = Pattern.compile("globals\\.set\\(\\s*[\"'`]" + Pattern.quote(variable.name()) + "[\"'`]");
        return archive.requests().stream()
                .anyMatch(request -> setting.matcher(request.preRequestScript() + request.postResponseScript())
                        .find());
    }
}
