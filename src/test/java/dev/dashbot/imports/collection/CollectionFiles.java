package dev.dashbot.imports.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.har.HarImporter;
import dev.dashbot.imports.insomnia.InsomniaImporter;
import dev.dashbot.imports.postman.PostmanImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sample exports, and the importers that read them. */
final class CollectionFiles {
    static final Path CASES = Path.of("src/test/resources/collections");
    static final List<Importer> IMPORTERS = List.of(new PostmanImporter(), new InsomniaImporter(), new HarImporter());

    private CollectionFiles() {}

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.endsWith(".expected"))
                    .sorted()
                    .toList();
        }
    }

    static String text(String name) throws IOException {
        return Files.readString(CASES.resolve(name));
    }

    static List<Importer> recognising(String text) {
        Source source = Source.pasted(text);
        return IMPORTERS.stream()
                .filter(importer -> importer.recognises(source))
                .toList();
    }

    static Imported read(String text) {
        List<Importer> importers = recognising(text);
        assertThat(importers).hasSize(1);
        return importers.get(0).read(Source.pasted(text));
    }

    /** A Postman collection with the given members beside its {@code info}. */
    static String postman(String members) {
        return "{\"info\": {\"_postman_id\": \"1\", \"name\": \"Shop\"}, " + members + "}";
    }
}
