package dev.dashbot.imports.curl;

import dev.dashbot.base.Percent;
import dev.dashbot.imports.curl.shell.Command;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request carries, with the headers that depend on it.
 *
 * @param method the one that curl uses unless {@code -X} names another
 * @param query what the options add to the URL's query
 */
record Content(String method, Body body, List<Row> headers, Data query) {
    private static final String FORM_TYPE = "application/x-www-form-urlencoded";

    /** Reads the body's options. {@code upload} is the file that {@code -T} pairs with the URL. */
    static Content of(Transfer transfer, @Nullable Word upload, Headers headers, Context context) {
        DataOptions data = new DataOptions(transfer, context);
        List<Transfer.Argument> fields = transfer.all("form", "form-string");
        boolean isQuery = transfer.has("get") && data.first().isPresent();
        Optional<Word> posted = isQuery ? Optional.empty() : data.first();
        refuseConflicts(
                transfer,
                Stream.of(
                                posted,
                                fields.stream().map(Transfer.Argument::value).findFirst(),
                                Optional.ofNullable(upload))
                        .flatMap(Optional::stream)
                        .toList(),
                context);
        Data query = isQuery ? data.read() : DataOptions.urlQuery(transfer, context);
        if (isQuery) {
            transfer.last("url-query")
                    .ifPresent(word ->
                            context.warn(word, "curl ignores --url-query where -G has data, so it was left out."));
        }
        String method = transfer.has("head") ? "HEAD" : "GET";
        Body body = Body.NONE;
        if (upload != null) {
            method = "PUT";
            body = uploaded(upload, context);
        } else if (!fields.isEmpty()) {
            method = "POST";
            body = multipart(fields, context);
        } else if (posted.isPresent()) {
            method = "POST";
            body = data.soleFile().orElseGet(() -> posted(data.read(), headers, context));
        }
        Ranges.add(transfer, body, headers, context);
        return new Content(method, body, withContentType(headers, body, upload == null ? FORM_TYPE : ""), query);
    }

    private static void refuseConflicts(Transfer transfer, List<Word> bodies, Context context) {
        if (bodies.size() > 1) {
            throw context.error(
                    bodies.get(1),
                    "curl takes a body from only one of --data, --form and --upload-file",
                    "Keep one kind");
        } else if (!bodies.isEmpty() && transfer.has("head")) {
            throw context.error(
                    bodies.get(0), "curl sends no body with --head", "Use -i to see the response's headers, or add -G");
        }
    }

    private static Body uploaded(Word file, Context context) {
        Word path = file.text().equals(".") ? file.withText(Command.STANDARD_INPUT) : file;
        return context.content(path)
                .map(content -> context.attachUnlessText(path, content).orElseGet(() -> text(content, context)))
                .orElseGet(() -> new Body.File(context.missingFile(path, ""), null));
    }

    private static Body multipart(List<Transfer.Argument> fields, Context context) {
        List<Part> parts = new ArrayList<>();
        for (Transfer.Argument argument : fields) {
            FormField field = new FormField(argument.value(), context);
            parts.addAll(argument.option().equals("form") ? field.parts() : List.of(field.literal()));
        }
        return new Body.Multipart(parts);
    }

    private static Body posted(Data data, Headers headers, Context context) {
        String type = Row.header(headers.rows(), Headers.CONTENT_TYPE).orElse(FORM_TYPE);
        boolean isForm = type.toLowerCase(Locale.ROOT).startsWith(FORM_TYPE);
        Optional<List<Row>> rows = isForm ? data.rows(Percent::encodeForm) : Optional.empty();
        return rows.<Body>map(Body.Form::new).orElseGet(() -> text(data.text(), context));
    }

    private static Body text(String content, Context context) {
        if (!RawBytes.occurIn(content)) {
            return new Body.Text(content);
        }
        Word whole = new Word(content, context.command().offset());
        String resolved = context.resolve(whole);
        if (ShellVariables.REFERENCE.matcher(resolved).find()) {
            context.warn(whole, "the body is not text, so it became a file, in which variables are not filled in.");
        }
        return new Body.File("body.bin", context.attach("body.bin", resolved));
    }

    /** Dashbot would choose a type for text and files by itself, so curl's is spelt out. An empty one sends none. */
    private static List<Row> withContentType(Headers headers, Body body, String defaultType) {
        if (body instanceof Body.Text || body instanceof Body.File) {
            headers.addDefault(Headers.CONTENT_TYPE, defaultType);
        }
        List<Row> rows = new ArrayList<>(headers.rows());
        if (headers.removes(Headers.CONTENT_TYPE)
                && !(body instanceof Body.None)
                && !(body instanceof Body.Multipart)) {
            rows.add(Row.of(Headers.CONTENT_TYPE, ""));
        }
        return rows;
    }
}
