package dev.dashbot.imports.curl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Row;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns {@code -r} and {@code -C} into the header that curl sends for them. */
final class Ranges {
    private static final Pattern NUMBER = Pattern.compile("\\d++");

    private Ranges() {}

    static void add(Transfer transfer, Body body, Headers headers, Context context) {
        transfer.last("continue-at").ifPresent(offset -> resume(offset, body, headers, context));
        transfer.last("range").ifPresent(range -> range(range, body, headers, context));
    }

    private static void resume(Word offset, Body body, Headers headers, Context context) {
        String text = context.resolve(offset);
        if (text.equals("0")) {
            return;
        }
        if (NUMBER.matcher(text).matches() && body instanceof Body.None) {
            headers.addDefault("Range", "bytes=" + text + "-");
        } else {
            context.warn(
                    offset,
                    "--continue-at was left out: it depends on a file, so the transfer starts from the beginning.");
        }
    }

    private static void range(Word word, Body body, Headers headers, Context context) {
        String range =
                context.text(word) + (NUMBER.matcher(context.resolve(word)).matches() ? "-" : "");
        if (body instanceof Body.None) {
            headers.addDefault("Range", "bytes=" + range);
            return;
        }
        sentText(body)
                .map(text -> context.resolve(word.withText(text)))
                .filter(text -> !ShellVariables.REFERENCE.matcher(text).find())
                .ifPresentOrElse(
                        text -> headers.addDefault(
                                "Content-Range", "bytes " + range + "/" + text.getBytes(UTF_8).length),
                        () -> context.warn(
                                word, "--range was left out: it needs the body's size. Add a Content-Range header."));
    }

    private static Optional<String> sentText(Body body) {
        if (body instanceof Body.Form form
                && form.fields().stream().noneMatch(row -> row.value().contains("{{"))) {
            return Optional.of(Row.toForm(form.fields()));
        }
        return body instanceof Body.Text text ? Optional.of(text.text()) : Optional.empty();
    }
}
