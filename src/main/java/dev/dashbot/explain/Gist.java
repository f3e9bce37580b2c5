package dev.dashbot.explain;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.shape.Shape;
import dev.dashbot.shape.ShapeField;
import dev.dashbot.shape.Tally;
import dev.dashbot.workspace.Exchange;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The body in a few words, to follow "with". */
final class Gist {
    private static final Pattern TITLE = Pattern.compile("(?i)<title[^<>]*+>([^<]++)<");

    private static final int MAX_TITLE = 200;

    private Gist() {}

    static String of(Subject subject) {
        Exchange.Response response = subject.response();
        String size = Texts.size(response.size());
        String type = subject.mediaType().isEmpty() ? "" : subject.quote(subject.mediaType());
        if (response.size() == 0) {
            return "no body";
        } else if (response.binary()) {
            return size + " of binary data" + (type.isEmpty() ? "" : " (" + type + ")");
        } else if (subject.text().isEmpty()) {
            return size + " of " + (type.isEmpty() ? "text" : type);
        }
        return switch (subject.format()) {
            case JSON ->
                subject.shape()
                        .map(shape -> json(subject, shape, size + " of JSON"))
                        .orElse(size + " of broken JSON");
            case JSON_LINES -> Words.count(records(subject), "line") + " of JSON (" + size + ")";
            case EVENTS -> "a stream of " + Words.count(records(subject), "event") + " (" + size + ")";
            case HTML -> "an HTML page" + title(subject) + " (" + size + ")";
            case XML -> size + " of XML";
            case CSV ->
                "a table of "
                        + Words.count(Math.max(0, CsvOutline.of(subject.text()).rows()), "row") + " (" + size
                        + " of CSV)";
            case TEXT -> size + " of text";
        };
    }

    private static String json(Subject subject, Shape shape, String amount) {
        Optional<ShapeField> list =
                subject.listAtIssue().filter(found -> found.path().isEmpty() || isMany(subject, found));
        if (list.isPresent()) {
            long size = Subject.size(list.get());
            String place = list.get().path().isEmpty()
                    ? ""
                    : " in " + subject.quote(list.get().path());
            return (size == 0 ? "an empty list" : "a list of " + Words.count(size, "item")) + place + " (" + amount
                    + ")";
        }
        long members = shape.fields().size() + shape.entries().map(Shape::count).orElse(0L);
        if (shape.entries().isPresent()) {
            return "an object of " + Words.count(members, "key") + " (" + amount + ")";
        }
        return members == 0 ? "an empty object" : amount;
    }

    /** A few tags beside other fields don't make the body a list. */
    private static boolean isMany(Subject subject, ShapeField list) {
        return subject.isAccepted()
                && (Subject.holdsObjects(list) || Subject.size(list) == 0 || Subject.size(list) > 20);
    }

    private static long records(Subject subject) {
        return subject.census().root().member("").map(Tally::count).orElse(0L);
    }

    private static String title(Subject subject) {
        Matcher title = TITLE.matcher(subject.text());
        if (!title.find() || title.group(1).isBlank()) {
            return "";
        }
        int end = Math.min(title.end(1), title.start(1) + MAX_TITLE);
        String text = subject.evidence().masker().excerpt(subject.text(), title.start(1), end);
        return " titled " + Markdown.code(text.replace("&amp;", "&"));
    }
}
