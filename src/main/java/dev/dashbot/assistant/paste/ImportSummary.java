package dev.dashbot.assistant.paste;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Imported;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words what a spec or a collection holds, in Markdown. */
final class ImportSummary {
    private static final int MAX_ROUTES_OF_A_KIND = 2;

    /** Routes that people look for first, by the last segment of their path. One below a resource's id is about that resource. */
    private record Notable(String label, Pattern path) {
        Notable(String label, String names) {
            this(label, Pattern.compile("(?i)^\\S+ (?:/\\{[^/]*)?[^{]*/_*(?:" + names + ")(?:\\.\\w+)?/?$"));
        }
    }

    private static final List<Notable> NOTABLE = List.of(
            new Notable("Login", "log-?in|sign[-_]?in|auth|authenticate|authorize|token|access_token|sessions?"),
            new Notable("Sign-up", "sign[-_]?up|register"),
            new Notable("Health", "health|healthz|health[-_]?check|ping|ready|readyz|livez|heartbeat"),
            new Notable("Current user", "me|whoami|userinfo"));

    private ImportSummary() {}

    static String describe(Imported imported, ImportResult preview, Masker masker) {
        Imported.Overview overview = imported.overview();
        UnaryOperator<String> code = text -> Markdown.code(Texts.shorten(masker.mask(text), 120));
        List<String> lines = new ArrayList<>();
        addLine(lines, "Servers", overview.servers(), code);
        addLine(
                lines,
                "Auth",
                overview.auth().isEmpty() && imported.spec() != null ? List.of("none described") : overview.auth(),
                Markdown::text);
        for (Notable notable : NOTABLE) {
            addLine(lines, notable.label(), routes(imported, notable.path()), code);
        }
        addLine(
                lines,
                "To fill in",
                preview.variables().stream()
                        .filter(variable -> variable.value().isEmpty())
                        .map(Variable::name)
                        .toList(),
                code);
        addLine(
                lines,
                "Environments, to choose from at the top right",
                imported.environments().stream().map(Environment::name).toList(),
                Markdown::text);
        return Markdown.paragraphs(headline(imported), Markdown.list(lines), update(imported, preview.changes(), code));
    }

    private static String headline(Imported imported) {
        Imported.Overview overview = imported.overview();
        String kind = Markdown.text(overview.kind());
        String version = overview.version().isEmpty()
                ? ""
                : "version " + Markdown.text(Texts.shorten(overview.version(), 40)) + ", ";
        String subject = overview.title().isBlank()
                ? "This (" + kind + ")"
                : "**" + Markdown.text(Texts.shorten(overview.title(), 120)) + "** (" + version + kind + ")";
        if (imported.requests().isEmpty()) {
            long variables = imported.variables().size()
                    + imported.environments().stream()
                            .mapToLong(environment -> environment.variables().size())
                            .sum();
            return subject + " has " + Texts.count(variables, "variable") + ".";
        }
        String methods = imported.requests().stream()
                .collect(Collectors.groupingBy(Request::method, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(method -> method.getValue() + " " + Markdown.text(method.getKey()))
                .collect(joining(", "));
        return subject + " has "
                + Texts.count(imported.requests().size(), imported.spec() == null ? "request" : "operation") + ": "
                + methods + ".";
    }

    private static String update(Imported imported, ImportResult.Changes changes, UnaryOperator<String> code) {
        if (changes.added().size() == imported.requests().size()
                && changes.removed().isEmpty()) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        addLine(lines, "Not here yet", changes.added(), code);
        addLine(lines, "Changed", changes.changed(), code);
        addLine(lines, "Removed", changes.removed(), code);
        return lines.isEmpty()
                ? "You have imported all of it before, and nothing has changed."
                : "You have imported this API before. Importing updates its requests in place, and keeps your edits.\n\n"
                        + Markdown.list(lines);
    }

    /** The shortest first, since a deep one is more likely about something else. */
    private static List<String> routes(Imported imported, Pattern path) {
        return imported.requests().stream()
                .filter(request -> Set.of("GET", "POST").contains(request.method()))
                .map(request -> request.method() + " " + request.path())
                .filter(path.asPredicate())
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .limit(MAX_ROUTES_OF_A_KIND)
                .toList();
    }

    private static void addLine(List<String> lines, String label, List<String> items, UnaryOperator<String> format) {
        if (!items.isEmpty()) {
            lines.add(label + ": " + Texts.some(items.stream().map(format).toList()));
        }
    }
}
