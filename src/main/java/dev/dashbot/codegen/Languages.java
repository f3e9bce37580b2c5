package dev.dashbot.codegen;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.codegen.writer.Curl;
import dev.dashbot.codegen.writer.SourceWriter;
import java.util.List;
import java.util.function.Supplier;

/** The languages that code is generated for. */
public final class Languages {
    private record Entry(Language language, Supplier<SourceWriter> writer) {}

    private static final List<Entry> ALL = List.of(entry("curl", "cURL", "request.sh", "bash", Curl::new));

    private Languages() {}

    public static List<Language> all() {
        return ALL.stream().map(Entry::language).toList();
    }

    /** An unknown id is a {@link Problem}. */
    public static Language get(String id) {
        return find(id).language();
    }

    static SourceWriter newWriter(String id) {
        return find(id).writer().get();
    }

    private static Entry find(String id) {
        return ALL.stream()
                .filter(entry -> entry.language().id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "unknown_language",
                        "There is no language \"%s\". Use one of %s."
                                .formatted(
                                        Texts.shorten(id, 40),
                                        all().stream().map(Language::id).collect(joining(", ")))));
    }

    private static Entry entry(
            String id, String name, String fileName, String highlight, Supplier<SourceWriter> writer) {
        return new Entry(new Language(id, name, fileName, highlight), writer);
    }
}
