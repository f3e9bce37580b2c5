package dev.dashbot.imports.curl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each NAME.txt under curl/cases is a paste, and NAME.expected is the outline of its import. */
class CurlCasesTest {
    private static final Path CASES = Path.of("src/test/resources/curl/cases");

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".txt"))
                    .map(name -> name.replace(".txt", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void importsAsExpected(String name) throws IOException {
        String paste = Files.readString(CASES.resolve(name + ".txt"));

        assertThat(new CurlImporter().recognises(paste)).isTrue();
        assertThat(Outline.of(paste)).isEqualTo(Files.readString(CASES.resolve(name + ".expected")));
    }
}
