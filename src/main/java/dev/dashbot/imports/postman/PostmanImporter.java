package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.workspace.Variable;
import java.util.List;

/** Reads Postman's exports, and the same documents as its API wraps them. Holds no state. */
public final class PostmanImporter implements Importer {
    private static final String FORMAT = "postman";

    @Override
    public boolean recognises(Source source) {
        return FileKind.of(source).isPresent();
    }

    @Override
    public Imported read(Source source) {
        JsonNode document = source.document();
        return switch (FileKind.of(source).orElse(FileKind.COLLECTION)) {
            case COLLECTION -> collection(unwrapped(document, "collection"));
            case VARIABLES -> environment(document);
            case VERSION_1 ->
                throw Problem.invalid(
                        "unsupported_version",
                        "This is in Postman's format 1.0, which Dashbot doesn't read. In Postman, choose Export in the collection's menu and pick Collection v2.1, or convert the file with postman-collection-transformer.");
        };
    }

    /** Reads a document that is known to be an environment or a globals file, however few of their marks it has. */
    public static Imported environment(JsonNode document) {
        return variables(unwrapped(document, "environment"));
    }

    private static Imported collection(JsonNode collection) {
        Harvest harvest = new Harvest();
        String title = Nodes.text(collection.path("info").path("name")).strip();
        new CollectionReader(harvest).read(title, collection);
        return harvest.finish(FORMAT, Imported.Overview.of("Postman collection", title));
    }

    private static Imported variables(JsonNode file) {
        Harvest harvest = new Harvest();
        String title = Nodes.text(file.path("name")).strip();
        List<Variable> variables = PostmanVariables.read(file.path("values"), harvest);
        if (Nodes.text(file.path("_postman_variable_scope")).startsWith("global")) {
            variables.forEach(harvest::define);
            return harvest.finish(FORMAT, Imported.Overview.of("Postman globals file", title));
        }
        harvest.addEnvironment(title.isEmpty() ? "Postman" : title, variables);
        return harvest.finish(FORMAT, Imported.Overview.of("Postman environment", title));
    }

    private static JsonNode unwrapped(JsonNode document, String key) {
        return document.path(key).isObject() ? document.path(key) : document;
    }
}
