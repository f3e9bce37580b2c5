package dev.dashbot.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.imports.Source;
import dev.dashbot.testing.ApiReference;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What this build offers to other programs, a line for each route, frame, field, command and flag. */
final class Offer {
    private Offer() {}

    /** The schemas stand for the server here, since other tests hold them against it. */
    static List<String> current() {
        Set<String> lines = new TreeSet<>();
        ApiReference.routes().forEach(route -> lines.add("route " + route));
        addFields(
                Source.pasted(Resources.text("schemas/openapi.yaml")).document().at("/components/schemas"), lines);
        JsonNode frames = Json.read(Resources.text("schemas/frames.schema.json"), JsonNode.class)
                .get("$defs");
        addFields(frames, lines);
        for (JsonNode frame : frames) {
            JsonNode type = frame.at("/properties/type");
            Stream.concat(Stream.of(type.path("const")), type.path("enum").valueStream())
                    .filter(JsonNode::isTextual)
                    .forEach(name -> lines.add("frame " + name.asText()));
        }
        Output nowhere = new Output(OutputStream.nullOutputStream(), () -> false, Map.of());
        addCommands(
                Main.commandLine(new Shell(Map.of(), Path.of(""), InputStream.nullInputStream(), nowhere, nowhere)),
                lines);
        return List.copyOf(lines);
    }

    private static void addFields(JsonNode schemas, Set<String> lines) {
        for (Map.Entry<String, JsonNode> schema : schemas.properties()) {
            schema.getValue()
                    .path("properties")
                    .fieldNames()
                    .forEachRemaining(field -> lines.add("field " + schema.getKey() + "." + field));
        }
    }

    private static void addCommands(CommandLine command, Set<String> lines) {
        String name = command.getCommandSpec().qualifiedName();
        lines.add("command " + name);
        command.getCommandSpec().optionsMap().keySet().forEach(flag -> lines.add("flag " + name + " " + flag));
        command.getSubcommands().values().forEach(below -> addCommands(below, lines));
    }
}
