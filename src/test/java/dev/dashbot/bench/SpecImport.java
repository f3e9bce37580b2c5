package dev.dashbot.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Importing GitHub's spec, against the converters of Bruno and Postman. */
final class SpecImport implements Work {
    private static final int ROUNDS = 5;
    private static final Set<String> METHODS = Set.of("get", "put", "post", "delete", "patch", "head", "options");

    private static final String BRUNO = """
            const { openApiToBruno } = require(process.argv[1]);
            const spec = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
            Promise.resolve(openApiToBruno(spec)).then((collection) => console.log(JSON.stringify(collection)));
            """;

    private static final String POSTMAN = """
            const { convertV2 } = require(process.argv[1]);
            convertV2({ type: "string", data: fs.readFileSync(process.argv[2], "utf8") }, {},
                (error, result) => console.log(JSON.stringify(result.output[0].data)));
            """;

    @Override
    public String name() {
        return "import";
    }

    @Override
    public void measure(Rig rig, Table table) throws Exception {
        Path file = rig.packaged("@octokit/openapi/generated/api.github.com.json");
        ObjectNode spec = Json.read(Files.readString(file), ObjectNode.class);
        long count = spec.get("paths")
                .valueStream()
                .flatMap(JsonNode::propertyStream)
                .filter(field -> METHODS.contains(field.getKey()))
                .count();
        List<Contestant> contestants = new ArrayList<>();
        contestants.add(dashbot(rig, "**`import --dry-run --json`** of GitHub's spec", file, count));
        if (rig.hasPeers()) {
            contestants.add(peer(rig, "@usebruno/converters", BRUNO, file, count));
            contestants.add(peer(rig, "openapi-to-postmanv2", POSTMAN, file, count));
        }
        List<Figure> figures = Race.run(ROUNDS, contestants);
        table.addRace(figures, 1.5, 512);

        Path tenfold = Files.writeString(rig.file("tenfold.json"), Json.write(withTenTimesThePaths(spec)));
        Contestant large = dashbot(rig, "the same with ten times the operations", tenfold, count * 10);
        table.addTenfold(Race.run(1, List.of(large)).get(0), figures.get(0));
    }

    /** The components stay shared, since ten whole copies would pass the limit of an import. */
    private static JsonNode withTenTimesThePaths(ObjectNode spec) {
        JsonNode once = spec.get("paths");
        ObjectNode paths = spec.putObject("paths");
        for (int copy = 0; copy < 10; copy++) {
            for (Map.Entry<String, JsonNode> path : once.properties()) {
                paths.set("/v" + copy + path.getKey(), path.getValue());
            }
        }
        return spec;
    }

    private static Contestant dashbot(Rig rig, String name, Path file, long count) {
        return new Contestant.ToExit(
                name,
                rig.dashbot("spec", "import", file.toString(), "--dry-run", "--json"),
                output -> Json.read(output, JsonNode.class).get("requests").size() == count);
    }

    private static Contestant peer(Rig rig, String name, String script, Path file, long count) {
        return new Contestant.ToExit(
                name,
                rig.node("-e", script, rig.packaged(name).toString(), file.toString()),
                output ->
                        Json.read(output, JsonNode.class).findValues("request").size() >= count);
    }
}
