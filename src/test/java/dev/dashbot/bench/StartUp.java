package dev.dashbot.bench;

import dev.dashbot.base.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Starting the server, and importing one cURL command, against a bare Javalin start. */
final class StartUp implements Work {
    private static final int ROUNDS = 9;

    @Override
    public String name() {
        return "start";
    }

    @Override
    public void measure(Rig rig, Table table) throws Exception {
        importing(rig, "small", 1000, "").run(process -> {});
        importing(rig, "large", 10_000, "").run(process -> {});
        List<Figure> figures = Race.run(
                ROUNDS,
                List.of(
                        new Contestant.ToReady("bare Javalin", rig.java(BareJavalin.class)),
                        serving(rig, "small", "**`serve`**, 1,000 requests stored"),
                        serving(rig, "large", "`serve`, 10,000 stored"),
                        firstStart(rig),
                        importing(rig, "one", 1, "**`import`** of one cURL command"),
                        importing(rig, "ten", 10, "`import` of ten")));
        Figure bare = figures.get(0);
        table.add(bare);
        addWithin(table, figures.get(1), bare, 1.5);
        table.addTenfold(figures.get(2), figures.get(1));
        addWithin(table, figures.get(3), bare, 1.5);
        addWithin(table, figures.get(4), bare, 1);
        table.addTenfold(figures.get(5), figures.get(4));
    }

    private static void addWithin(Table table, Figure figure, Figure bare, double limit) {
        double ratio = figure.medianMs() / bare.medianMs();
        table.add(figure, Table.times(ratio) + " the bare start", "at most " + Table.times(limit), ratio <= limit);
    }

    private static Contestant serving(Rig rig, String workspace, String name) {
        return new Contestant.ToReady(name, rig.dashbot(workspace, "serve", "--port", "0", "--no-open"));
    }

    private static Contestant firstStart(Rig rig) {
        return new Contestant() {
            @Override
            public String name() {
                return "`serve`, creating its database";
            }

            @Override
            public double run(Consumer<Process> onStart) throws Exception {
                return serving(rig, Ids.next(), name()).run(onStart);
            }
        };
    }

    private static Contestant importing(Rig rig, String workspace, int count, String name) throws IOException {
        Path file = Files.write(
                rig.file(workspace + ".sh"),
                IntStream.range(0, count)
                        .mapToObj(number -> "curl https://shop.example/orders/" + number
                                + " -H 'Authorization: Bearer a-token-for-the-shop' --json '{\"item\":7}'")
                        .toList());
        return new Contestant.ToExit(
                name,
                rig.dashbot(workspace, "import", file.toString()),
                output -> output.lines().filter(line -> line.startsWith("+ ")).count() == count);
    }
}
