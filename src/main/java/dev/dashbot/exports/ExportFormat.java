package dev.dashbot.exports;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.base.Texts;
import java.util.List;
import java.util.stream.Stream;

/** The formats that Dashbot writes. */
public enum ExportFormat {
    DASHBOT(".dashbot.json"),
    POSTMAN(".postman_collection.json"),
    HAR(".har");

    private final String fileEnding;

    ExportFormat(String fileEnding) {
        this.fileEnding = fileEnding;
    }

    /** Throws a {@link Problem} that lists the formats. */
    public static ExportFormat named(String name) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "unknown_format",
                        "There is no format \"%s\".%s Use dashbot, postman or har."
                                .formatted(
                                        Texts.shorten(name, 40),
                                        Spelling.didYouMean(name, List.of("dashbot", "postman", "har")))));
    }

    String fileEnding() {
        return fileEnding;
    }
}
