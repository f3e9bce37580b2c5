package dev.dashbot.shape;

import java.util.regex.Pattern;

/** How a body is written. Its content counts for more than its media type, which servers often get wrong. */
public enum Format {
    JSON,
    JSON_LINES,
    EVENTS,
    XML,
    HTML,
    CSV,
    TEXT;

    private static final Pattern JSON_START = Pattern.compile(
            "\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+(?:[\\[\\]{\"]|(?:-?[\\d.eE+]++|true|false|null)\\s*+[,\\]]))");
    private static final Pattern EVENT_START = Pattern.compile("\\s*+(?:data|event): ?\\S");
    private static final Pattern PAGE_START = Pattern.compile("(?i)\\s*+<(?:!doctype html|html|head>|body\\b)");
    private static final Pattern MARKUP_START = Pattern.compile("\\s*+<[A-Za-z?!]");

    /** Broken or cut JSON still counts as JSON. */
    public static Format of(String mediaType, String text) {
        if (mediaType.equals("text/event-stream") || EVENT_START.matcher(text).lookingAt()) {
            return EVENTS;
        } else if (JSON_START.matcher(text).lookingAt()) {
            return ofJson(mediaType, text);
        } else if (MARKUP_START.matcher(text).lookingAt()) {
            return mediaType.contains("html") || PAGE_START.matcher(text).lookingAt() ? HTML : XML;
        }
        return mediaType.endsWith("csv") || mediaType.endsWith("tab-separated-values") ? CSV : TEXT;
    }

    public Syntax syntax(String text) {
        return switch (this) {
            case JSON, JSON_LINES -> new JsonSyntax(text, this == JSON_LINES);
            case EVENTS -> new EventSyntax(text);
            case XML -> new XmlSyntax(text);
            case HTML -> new HtmlSyntax(text);
            case CSV, TEXT -> new LineSyntax(text);
        };
    }

    private static Format ofJson(String mediaType, String text) {
        JsonSyntax syntax = new JsonSyntax(text, false);
        int next = syntax.skipGap(syntax.root().end(), text.length());
        if (next == text.length()) {
            return mediaType.matches(".*(?:ndjson|jsonl(?:ines)?)") ? JSON_LINES : JSON;
        }
        return "{[".indexOf(text.charAt(next)) >= 0 ? JSON_LINES : TEXT;
    }
}
