package dev.dashbot.imports;

import dev.dashbot.base.Problem;
import java.util.List;
import java.util.Optional;

/** The formats that Dashbot reads, tried in order. */
public record Importers(List<Importer> all) {
    /** The importer for a text that is meant as one of the formats. */
    public Optional<Importer> recognise(Source source) {
        return all.stream().filter(importer -> importer.recognises(source)).findFirst();
    }

    /** Throws a {@link Problem} if the text is broken, or in no known format. */
    public Imported read(Source source) {
        String cause =
                source.text().isBlank() ? "There is nothing to import." : "This is not a format that Dashbot imports.";
        return recognise(source)
                .orElseThrow(() -> Problem.invalid(
                        "unknown_format", cause + " Give a cURL command, such as: curl https://api.example.com/users"))
                .read(source);
    }
}
