package dev.dashbot.explain;

import dev.dashbot.base.Markdown;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.shape.Tally;
import dev.dashbot.workspace.Row;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** What a body holds that is not one JSON document. */
final class OtherBody implements Point {
    private static final int MAX_NAMES = 8;
    private static final int MAX_QUOTED = 160;
    private static final Pattern PASSWORD_FIELD = Pattern.compile("(?i)type=[\"']?password");

    @Override
    public List<Remark> about(Subject subject) {
        String message = Words.sentences(subject.text().isEmpty() ? "" : content(subject), download(subject));
        return message.isEmpty() ? List.of() : Remark.one("body", message);
    }

    private static String content(Subject subject) {
        return switch (subject.format()) {
            case JSON ->
                subject.shape().isPresent()
                        ? ""
                        : "The body starts as JSON, but doesn't parse. It may have been cut off.";
            case JSON_LINES -> "";
            case EVENTS -> events(subject);
            case XML -> xml(subject);
            case HTML -> page(subject);
            case CSV -> columns(subject);
            case TEXT -> subject.isAccepted() ? start(subject) : "";
        };
    }

    private static String events(Subject subject) {
        List<String> names = subject.census().root().member("").flatMap(events -> events.member("event")).stream()
                .flatMap(tally -> tally.values().entrySet().stream())
                .filter(name ->
                        name.getValue().first().contentLength() == name.getKey().length())
                .map(name -> subject.quote(name.getKey()) + " ("
                        + Words.number(name.getValue().count()) + ")")
                .toList();
        return names.isEmpty() ? "" : "The events are " + Words.list(names, MAX_NAMES) + ".";
    }

    /** The root, then the element that repeats most, or else the first that has several members. */
    private static String xml(Subject subject) {
        List<Tally> elements = subject.census().tallies().stream()
                .skip(1)
                .filter(tally -> !members(subject, tally).isEmpty())
                .toList();
        if (elements.isEmpty()) {
            return start(subject);
        }
        Tally main = elements.stream()
                .max(Comparator.comparingLong(Tally::count)
                        .thenComparing(tally -> members(subject, tally).size() > 1))
                .orElseThrow();
        String names = Words.list(members(subject, main), MAX_NAMES);
        String path = subject.quote(main.path().replace('.', '/'));
        return main.count() == 1
                ? path + " holds " + names + "."
                : "It has " + Words.number(main.count()) + " elements " + path + ", with " + names + ".";
    }

    private static List<String> members(Subject subject, Tally element) {
        return element.members().stream()
                .map(member -> member.path().substring(element.path().length() + 1))
                .filter(name -> !name.equals("text()") && !name.startsWith("@xmlns"))
                .limit(100)
                .map(subject::quote)
                .toList();
    }

    private static String page(Subject subject) {
        if (!subject.isAccepted()) {
            return "";
        } else if (PASSWORD_FIELD.matcher(subject.text()).find()) {
            return "The page has a password field, so this is probably a sign-in page and not the API's answer.";
        }
        return Row.header(subject.evidence().exchange().sent().headers(), "Accept")
                .filter(accept -> accept.contains("json"))
                .map(accept ->
                        "The request asked for JSON and got a web page, so the URL may be a site's and not its API's.")
                .orElse("");
    }

    private static String columns(Subject subject) {
        List<String> names = CsvOutline.of(subject.text()).columns().stream()
                .map(subject::quote)
                .toList();
        return names.isEmpty() ? "" : "Its columns are " + Words.list(names, 12) + ".";
    }

    private static String start(Subject subject) {
        int length = subject.text().length();
        String shown = subject.evidence().masker().excerpt(subject.text(), 0, Math.min(length, MAX_QUOTED));
        return length > MAX_QUOTED
                ? "It starts with " + Markdown.code(shown + "…") + "."
                : "It reads " + Markdown.code(shown) + ".";
    }

    private static String download(Subject subject) {
        return subject.header("Content-Disposition")
                .flatMap(header -> HttpSyntax.parameter(header, "filename"))
                .map(name -> "It is meant to be saved as " + subject.quote(name) + ".")
                .orElse("");
    }
}
