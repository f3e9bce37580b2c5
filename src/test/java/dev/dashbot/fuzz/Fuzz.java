package dev.dashbot.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What scripts/fuzz gives Jazzer. */
public final class Fuzz {
    private static final Parser PARSER =
            Parser.valueOf(System.getProperty("parser", "curl").toUpperCase(Locale.ROOT));

    private Fuzz() {}

    /** Writes the seeds into the folder of the corpus. */
    public static void main(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        List<byte[]> seeds = PARSER.seeds();
        for (int index = 0; index < seeds.size(); index++) {
            Files.write(corpus.resolve("seed-" + index), seeds.get(index));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        PARSER.check(input);
    }
}
