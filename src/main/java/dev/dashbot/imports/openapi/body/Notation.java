package dev.dashbot.imports.openapi.body;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** How a media type's bodies are written, from the most to the least preferred. */
public enum Notation {
    JSON,
    FORM,
    MULTIPART,
    XML,
    /** A wildcard, which leaves it to the schema. */
    ANY,
    JSON_LINES,
    TEXT,
    OTHER;

    public static Notation of(String mediaType) {
        String type = essence(mediaType);
        if (type.matches(".*(?:ndjson|jsonl|jsonlines)")) {
            return JSON_LINES;
        } else if (type.matches("(?:.*[/+-])?json|.*/x-amz-json-[\\d.]+")) {
            return JSON;
        } else if (type.equals("application/x-www-form-urlencoded")) {
            return FORM;
        } else if (type.startsWith("multipart/")) {
            return MULTIPART;
        } else if (type.matches(".*[/+]xml") && !type.startsWith("image/")) {
            return XML;
        } else if (type.equals("*/*") || type.equals("application/*") || !type.contains("/")) {
            return ANY;
        }
        return type.matches("text/.*|.*[/+-](?:yaml|graphql|sql|javascript|jwt|sparql-query)") ? TEXT : OTHER;
    }

    /** The best of the media types: plain JSON before its dialects, and else the first of the best notation. */
    public static Optional<String> preferred(Collection<String> mediaTypes) {
        return mediaTypes.stream()
                .min(Comparator.comparing(Notation::of)
                        .thenComparing(type -> !type.equals("application/json"))
                        .thenComparing(type -> !essence(type).equals("application/json"))
                        .thenComparing(type -> type.contains("*")));
    }

    /** The first type of a list that can stand in a Content-Type header, which a wildcard can't. */
    static Optional<String> concrete(String mediaTypes) {
        String first = mediaTypes.split(",", 2)[0].strip().replaceAll("\\p{Cntrl}", " ");
        return first.contains("/") && !essence(first).contains("*") ? Optional.of(first) : Optional.empty();
    }

    private static String essence(String mediaType) {
        return mediaType.split("[;,]", 2)[0].strip().toLowerCase(Locale.ROOT);
    }
}
