package dev.dashbot.imports;

import dev.dashbot.base.Problem;
import java.util.List;
import java.util.Optional;

/** The formats that Dashbot reads, tried in order. */
public record Importers(List<Importer> all) {
    private static final String FORMATS =
            "Dashbot reads cURL commands, OpenAPI and Swagger, Postman, Insomnia, HAR and its own exports.";

    /** Whether the source is meant as one of the formats. */
    public boolean recognise(Source source) {
        return find(source).isPresent();
    }

    /** Throws a {@link Problem} if the source is broken, or in no known format. */
    public Imported read(Source source) {
        source.parseIfPlainJson();
        Imported imported = find(source).orElseThrow(() -> unknown(source)).read(source);
        return imported.withEarlierWarnings(source.warnings());
    }

    private Optional<Importer> find(Source source) {
        return all.stream().filter(importer -> importer.recognises(source)).findFirst();
    }

    /** JSON that breaks before the key that would tell its format is better told where it breaks. */
    private static Problem unknown(Source source) {
        if (source.text().isBlank()) {
            return Problem.invalid("unknown_format", "There is nothing to import. " + FORMATS);
        } else if (source.text().stripLeading().startsWith("{")) {
            source.document();
        }
        return WebPages.explain(source)
                .orElseGet(() ->
                        Problem.invalid("unknown_format", "This is in no format that can be imported. " + FORMATS));
    }
}
