package dev.dashbot.bench;

import dev.dashbot.base.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Running a collection whose requests each have a pre-request script and two tests, against bru and newman. */
final class CollectionRun implements Work {
    private static final int ROUNDS = 3;
    private static final int REQUESTS = 500;

    private static final String BEFORE = "pm.environment.set('trace', 'trace-%d-' + Date.now());";
    private static final String AFTER = """
            pm.test('is OK', () => pm.response.to.have.status(200));
            pm.test('has order %d', () => pm.expect(pm.response.json().state).to.equal('open'));
            """;

    private static final String BRU = """
            meta {
              name: Order %1$d
              type: http
              seq: %1$d
            }

            get {
              url: %2$s/orders/%1$d
            }

            headers {
              X-Trace: {{trace}}
            }

            script:pre-request {
              bru.setEnvVar('trace', 'trace-%1$d-' + Date.now());
            }

            tests {
              test('is OK', () => expect(res.getStatus()).to.equal(200));
              test('has order %1$d', () => expect(res.getBody().state).to.equal('open'));
            }
            """;

    @Override
    public String name() {
        return "run";
    }

    @Override
    public void measure(Rig rig, Table table) throws Exception {
        try (LoopbackApi api = new LoopbackApi("{\"id\":7,\"state\":\"open\",\"items\":[{\"name\":\"Lamp\"}]}")) {
            String collection = collection(rig, api, REQUESTS);
            List<Contestant> contestants = new ArrayList<>();
            contestants.add(runner(
                    rig, api, "**`run`** of 500 requests", rig.dashbot("run", "run", collection), REQUESTS, "--junit"));
            if (rig.hasPeers()) {
                ProcessBuilder bru = rig.node(rig.packaged(".bin/bru").toString(), "run", "--sandbox", "developer")
                        .directory(brunoFolder(rig, api).toFile());
                contestants.add(runner(rig, api, "`bru run --sandbox developer`", bru, REQUESTS, "--reporter-junit"));
                ProcessBuilder newman =
                        rig.node(rig.packaged(".bin/newman").toString(), "run", collection, "-r", "cli,junit");
                contestants.add(runner(rig, api, "`newman run`", newman, REQUESTS, "--reporter-junit-export"));
            }
            List<Figure> figures = Race.run(ROUNDS, contestants);
            table.addRace(figures, 2, 0);

            ProcessBuilder tenfold = rig.dashbot("run", "run", collection(rig, api, REQUESTS * 10));
            Contestant large = runner(rig, api, "`run` of 5,000", tenfold, REQUESTS * 10, "--junit");
            table.addTenfold(Race.run(1, List.of(large)).get(0), figures.get(0));
        }
    }

    /** Each writes a JUnit report, which shows that all of the tests ran. */
    private static Contestant runner(
            Rig rig, LoopbackApi api, String name, ProcessBuilder command, int requests, String junitFlag) {
        Path report = rig.file("junit.xml");
        command.command(Stream.concat(command.command().stream(), Stream.of(junitFlag, report.toString()))
                .toList());
        return new Contestant.ToExit(
                name, command, output -> api.takeCalls() == requests && takeTests(report) == 2L * requests);
    }

    private static long takeTests(Path report) {
        try {
            String xml = Files.readString(report);
            Files.delete(report);
            return Pattern.compile("<testcase ").matcher(xml).results().count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String collection(Rig rig, LoopbackApi api, int requests) throws IOException {
        Map<String, Object> collection = Map.of(
                "info",
                Map.of(
                        "name",
                        "Orders",
                        "schema",
                        "https://schema.getpostman.com/json/collection/v2.1.0/collection.json"),
                "item",
                IntStream.rangeClosed(1, requests)
                        .mapToObj(number -> item(api, number))
                        .toList());
        return Files.writeString(rig.file("orders-" + requests + ".json"), Json.write(collection))
                .toString();
    }

    /** No two scripts are the same text, so none is parsed only once. */
    private static Map<String, Object> item(LoopbackApi api, int number) {
        Map<String, Object> request = Map.of(
                "method",
                "GET",
                "url",
                api.url() + "/orders/" + number,
                "header",
                List.of(Map.of("key", "X-Trace", "value", "{{trace}}")));
        return Map.of(
                "name",
                "Order " + number,
                "request",
                request,
                "event",
                List.of(event("prerequest", BEFORE.formatted(number)), event("test", AFTER.formatted(number))));
    }

    private static Map<String, Object> event(String name, String script) {
        return Map.of("listen", name, "script", Map.of("exec", script.lines().toList()));
    }

    private static Path brunoFolder(Rig rig, LoopbackApi api) throws IOException {
        Path folder = Files.createDirectory(rig.file("bruno"));
        Files.writeString(
                folder.resolve("bruno.json"), "{\"version\":\"1\",\"name\":\"Orders\",\"type\":\"collection\"}");
        for (int number = 1; number <= REQUESTS; number++) {
            Files.writeString(folder.resolve("order-" + number + ".bru"), BRU.formatted(number, api.url()));
        }
        return folder;
    }
}
