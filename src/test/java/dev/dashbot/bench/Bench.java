package dev.dashbot.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What scripts/bench runs. It prints a Markdown table, and exits with 1 if a goal is missed. */
public final class Bench {
    private static final List<Work> WORK =
            List.of(new SpecImport(), new CollectionRun(), new ChatTurn(), new ManyChats(), new StartUp());

    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        List<String> words = new ArrayList<>(List.of(arguments));
        Path root = Path.of(words.remove(0));
        boolean usesJar = words.remove("--jar");
        boolean isAlone = words.remove("--no-peers");
        List<String> names = WORK.stream().map(Work::name).toList();
        if (!names.containsAll(words)) {
            System.err.println("Usage: scripts/bench [--jar] [--no-peers] [" + String.join("|", names) + "]...");
            System.exit(2);
        }
        Table table = new Table();
        try (Rig rig = new Rig(root, usesJar, !isAlone)) {
            for (Work work : WORK) {
                if (words.isEmpty() || words.contains(work.name())) {
                    work.measure(rig, table);
                }
            }
        }
        System.out.println(table);
        System.exit(table.hasMiss() ? 1 : 0);
    }
}
