package dev.dashbot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Good inputs to start from. */
final class Seeds {
    private Seeds() {}

    static List<byte[]> texts(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    static List<byte[]> documents() {
        return Stream.of(
                        files("collections", ".json", ".yaml", ".har"),
                        files("fuzz", ".json", ".yaml"),
                        files("run", ".json"),
                        texts(Resources.text("sample/openapi.json")))
                .flatMap(List::stream)
                .toList();
    }

    /** Of a folder of the tests' resources, in the order of their names. */
    static List<byte[]> files(String folder, String... endings) {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
            for (Path file : files.sorted().toList()) {
                if (Stream.of(endings).anyMatch(file.toString()::endsWith)) {
                    contents.add(Files.readAllBytes(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return contents;
    }
}
