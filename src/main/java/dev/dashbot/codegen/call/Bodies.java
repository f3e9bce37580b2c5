package dev.dashbot.codegen.call;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Problem;
import dev.dashbot.send.Rehearsal;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Row;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hides a body's credentials, and swaps its files for markers. */
final class Bodies {
    /** Beyond this a body is data for a file, and compilers give up on it as source. */
    private static final int MAX_TEXT_LENGTH = 2 * 1024 * 1024;

    private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.\\[\\] -]*+(?<! )");
    private static final Pattern PLAIN_TYPE = Pattern.compile("[\\w.+-]++/[\\w.+-]++");

    private final Credentials credentials;
    private final Markers markers;
    private final Function<String, Optional<String>> attachmentNames;
    private final Map<String, String> pathByFile = new LinkedHashMap<>();

    Bodies(Credentials credentials, Markers markers, Function<String, Optional<String>> attachmentNames) {
        this.credentials = credentials;
        this.markers = markers;
        this.attachmentNames = attachmentNames;
    }

    Body hide(Body body, String method, String mediaType) {
        if (body instanceof Body.Text text) {
            return new Body.Text(text("", text.text(), mediaType));
        } else if (body instanceof Body.Form form) {
            return new Body.Form(encodedRows(form.fields()));
        } else if (body instanceof Body.Multipart multipart) {
            return new Body.Multipart(multipart.parts().stream()
                    .filter(part -> part.enabled() && (part.isFile() || !(part.name() + part.value()).isEmpty()))
                    .map(this::part)
                    .toList());
        } else if (body instanceof Body.File file) {
            return new Body.File("", file(file.attachmentId(), fileName(file.fileName(), file.attachmentId())));
        } else if (body instanceof Body.GraphQl operation) {
            return graphQl(operation, method.equals("GET"));
        }
        return body;
    }

    /** Rows that the sender percent-encodes. */
    List<Row> encodedRows(List<Row> rows) {
        return credentials.filler().fillRows(rows).stream()
                .map(row -> Row.of(encoded("", row.name()), encoded(row.name(), row.value())))
                .toList();
    }

    /** A hidden body's attachment id is its file's marker, and so is what the sender reads from it. */
    static Optional<Attachment> attachment(String marker) {
        return Optional.of(new Attachment(marker, "", marker.getBytes(UTF_8)));
    }

    Collection<String> paths() {
        return pathByFile.values();
    }

    /** The parts of a hidden body, unless libraries would differ on how to write one of them. */
    List<FormPart> plainParts(Body hidden) {
        List<Part> parts = hidden instanceof Body.Multipart multipart ? multipart.parts() : List.of();
        return parts.stream().allMatch(Bodies::isPlain)
                ? parts.stream().map(this::formPart).toList()
                : List.of();
    }

    private FormPart formPart(Part part) {
        Chunk content = markers.chunks(requireNonNullElse(part.attachmentId(), part.value()))
                .get(0);
        return new FormPart(part.name(), content, part.fileName(), part.contentType());
    }

    private static boolean isPlain(Part part) {
        boolean hasPlainContent = part.isFile()
                ? PLAIN_NAME.matcher(part.fileName()).matches()
                        && PLAIN_TYPE.matcher(part.contentType()).matches()
                : (part.fileName() + part.contentType()).isEmpty()
                        && part.value().chars().allMatch(unit -> unit >= ' ');
        return hasPlainContent && PLAIN_NAME.matcher(part.name()).matches();
    }

    private Part part(Part part) {
        String name =
                credentials.fixed("the name of a part", credentials.filler().fill(part.name()));
        String type =
                credentials.fixed("the type of a part", credentials.filler().fill(part.contentType()));
        String fileName = fileName(part.fileName(), part.attachmentId());
        if (part.isFile()) {
            String fileType = type.isEmpty() ? Rehearsal.fileType(fileName) : type;
            return new Part(name, "", true, fileType, fileName, file(part.attachmentId(), fileName));
        }
        return new Part(name, text(name, part.value(), type), true, type, fileName, null);
    }

    private Body graphQl(Body.GraphQl operation, boolean isInQuery) {
        Value.Encoding encoding = isInQuery ? Value.Encoding.PERCENT : Value.Encoding.JSON;
        String variables = text("", operation.variables(), "application/json");
        return new Body.GraphQl(
                // GraphQL writes its strings as JSON does.
                credentials.encoding(encoding, text("", operation.query(), "application/json")),
                isInQuery ? credentials.encoding(encoding, variables) : variables,
                credentials.encoding(encoding, text("", operation.operationName(), "")));
    }

    private String text(String name, String template, String mediaType) {
        String filled = bounded(credentials.filler().fill(template));
        return credentials.hide(name, filled, Syntax.of(mediaType, filled));
    }

    private String encoded(String name, String filled) {
        return credentials.encoding(
                Value.Encoding.PERCENT, credentials.hide(name, bounded(filled), Syntax.of("", filled)));
    }

    private static String bounded(String text) {
        if (text.length() > MAX_TEXT_LENGTH) {
            throw Problem.invalid(
                    "too_large_for_code",
                    "The request holds a text of over 2 MiB, too much to write into code. Save it to a file, and choose that in the Body tab.");
        }
        return text;
    }

    private String fileName(String template, @Nullable String attachmentId) {
        String name = template.isEmpty()
                ? Optional.ofNullable(attachmentId).flatMap(attachmentNames).orElse("")
                : credentials.filler().fill(template);
        return credentials.fixed("the name of a file", name);
    }

    private String file(@Nullable String attachmentId, String name) {
        String path = pathByFile.computeIfAbsent(requireNonNullElse(attachmentId, name), file -> freePath(name));
        return markers.mark(new Chunk.File(path));
    }

    /** A name may come from an import, so it never leads out of the working directory or to a hidden file. */
    private String freePath(String name) {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        String safe = last.replaceAll("[^\\w.-]+", "_").replaceFirst("^[.-]+", "");
        String base = safe.isEmpty() ? "body.bin" : safe;
        String path = base;
        for (int number = 2; pathByFile.containsValue(path); number++) {
            path = number + "-" + base;
        }
        return path;
    }
}
