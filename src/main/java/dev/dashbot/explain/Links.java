package dev.dashbot.explain;

import dev.dashbot.http.HttpSyntax;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a Link header (RFC 8288). */
final class Links {
    private static final Pattern LINK = Pattern.compile("<([^<>]*+)>([^<]*+)");

    private Links() {}

    static Optional<String> find(Subject subject, String relation) {
        return LINK.matcher(subject.header("Link").orElse(""))
                .results()
                .filter(link -> HttpSyntax.parameter(link.group(2), "rel")
                        .filter(names -> List.of(names.toLowerCase(Locale.ROOT).split("[ ,]+"))
                                .contains(relation))
                        .isPresent())
                .map(link -> link.group(1))
                .findFirst();
    }
}
