package dev.dashbot.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.Archive;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.archive.ArchiveImporter;
import dev.dashbot.imports.postman.PostmanImporter;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.stream.Stream;

/** Reads an environment from a file of Postman's, of Dashbot's, or in the .env format. No error quotes a value. */
public final class EnvironmentFile {
    private EnvironmentFile() {}

    /** Global variables come as an environment with the global one's id. */
    public static List<Environment> read(Source source, String name) {
        if (!source.text().stripLeading().startsWith("{")) {
            return List.of(new Environment("", 0, name, DotEnv.read(source.text(), name)));
        }
        JsonNode document = QuietJson.read(source.text(), name);
        if (document.has("dashbot")) {
            return of(new ArchiveImporter().read(source), name);
        } else if (document.path("values").isArray()
                || document.path("environment").has("values")) {
            return of(PostmanImporter.environment(document), name);
        } else if (document.path("variables").isArray()) {
            return List.of(Json.read(document, Environment.class).withIdentity("", 0));
        }
        throw Problem.invalid(
                "unknown_format",
                name + " holds no environment. Give one that Postman or Dashbot exported, or lines of NAME=value.");
    }

    private static List<Environment> of(Imported imported, String name) {
        Archive archive = imported.archive();
        Environment active = archive == null ? null : archive.variables().active();
        List<Environment> own = active == null ? imported.environments() : List.of(active);
        if (own.size() > 1) {
            throw Problem.invalid(
                    "ambiguous_name",
                    "%s holds several environments, and none is active: %s. Export it with one active."
                            .formatted(
                                    name,
                                    Texts.some(
                                            own.stream().map(Environment::name).toList())));
        }
        return Stream.concat(Stream.of(Variables.of(imported.variables()).global()), own.stream())
                .toList();
    }
}
