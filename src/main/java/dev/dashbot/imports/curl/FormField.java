package dev.dashbot.imports.curl;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.imports.curl.shell.Command;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the argument of {@code -F}: {@code name=text}, {@code name=@file} or {@code name=<file}, then attributes. */
final class FormField {
    private static final Pattern ATTRIBUTE = Pattern.compile("(?i)\\s*+(type|filename|headers|encoder)=");
    private static final Pattern TYPE_HEADER = Pattern.compile("(?is)content-type:\\s*+(.*)");

    /** The only extensions that curl knows. */
    private static final Map<String, String> TYPES = Map.of(
            "gif", "image/gif",
            "jpg", "image/jpeg",
            "jpeg", "image/jpeg",
            "png", "image/png",
            "svg", "image/svg+xml",
            "txt", "text/plain",
            "htm", "text/html",
            "html", "text/html",
            "pdf", "application/pdf",
            "xml", "application/xml");

    private final Context context;
    private final Word argument;
    private final String text;
    private final String name;
    private int position;
    private String contentType = "";
    private @Nullable String fileName;

    FormField(Word argument, Context context) {
        this.context = context;
        this.argument = argument;
        this.text = context.revealing('=', argument);
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw context.error(argument, "the form field has no equals sign", "Write it as name=value or name=@file");
        }
        this.name = context.text(argument.withText(text.substring(0, equals)));
        this.position = equals + 1;
    }

    /** As {@code --form-string} reads it: no character is special. */
    Part literal() {
        return part(text.substring(position));
    }

    List<Part> parts() {
        if (accept('@')) {
            return files();
        } else if (text.startsWith("(", position) || (name.isEmpty() && text.startsWith(")", position))) {
            context.warn(
                    argument, "Dashbot has no nested multipart, so the parts inside this one are sent on their own.");
            return List.of();
        }
        boolean isFromFile = accept('<');
        String value = readValue(";");
        readAttributes(";");
        return List.of(part(isFromFile ? context.contentOrPlaceholder(argument.withText(value)) : value));
    }

    private List<Part> files() {
        List<Part> parts = new ArrayList<>();
        do {
            contentType = "";
            fileName = null;
            Word path = argument.withText(readValue(";,"));
            readAttributes(";,");
            parts.add(file(path));
        } while (accept(','));
        if (parts.size() > 1) {
            context.warn(
                    argument,
                    "curl nests the files of one field in a part of their own; Dashbot sends a part for each.");
        }
        return parts;
    }

    private Part file(Word path) {
        boolean isInput = path.text().equals(Command.STANDARD_INPUT);
        Optional<String> content = context.content(path);
        String ownName =
                content.isPresent() ? context.command().fileName(context.resolve(path)) : context.missingFile(path, "");
        String sentName = requireNonNullElse(fileName, isInput ? path.text() : ownName);
        fileName = sentName;
        if (contentType.isEmpty() && !(isInput && content.isPresent())) {
            contentType = typeOf(sentName).or(() -> typeOf(ownName)).orElse("application/octet-stream");
        }
        if (content.isPresent() && context.isFromDisk(path)) {
            return new Part(name, "", true, contentType, sentName, context.attach(ownName, content.get()));
        }
        return content.map(this::part)
                .orElseGet(() -> new Part(name, "", true, contentType, sentName.isEmpty() ? ownName : sentName, null));
    }

    private Part part(String value) {
        String sentName = requireNonNullElse(fileName, "");
        String type = contentType.isEmpty() ? typeOf(sentName).orElse("") : contentType;
        // A part with a file name and no value would count as a file that is yet to be supplied.
        if (RawBytes.occurIn(value) || (value.isEmpty() && !sentName.isEmpty())) {
            return new Part(name, "", true, type, sentName, context.attach(sentName, value));
        }
        return new Part(name, value, true, type, sentName, null);
    }

    private void readAttributes(String separators) {
        Matcher attribute = ATTRIBUTE.matcher(text);
        while (accept(';')) {
            boolean isKnown = attribute.region(position, text.length()).lookingAt();
            position = isKnown ? attribute.end() : position;
            switch (isKnown ? attribute.group(1).toLowerCase(Locale.ROOT) : "") {
                case "type" -> contentType = readType(separators);
                case "filename" -> fileName = context.text(argument.withText(readValue(separators)));
                case "headers", "encoder" -> readPartHeader(readValue(separators));
                default -> skipUnknown(readValue(separators));
            }
        }
    }

    /** A media type takes the parameters that follow it, up to the next attribute that curl knows. */
    private String readType(String separators) {
        int start = position;
        Matcher attribute = ATTRIBUTE.matcher(text);
        skipTo(separators);
        while (text.startsWith(";", position)
                && !attribute.region(position + 1, text.length()).lookingAt()) {
            position++;
            skipTo(separators);
        }
        return context.text(argument.withText(text.substring(start, position).strip()));
    }

    private void readPartHeader(String header) {
        Matcher type = TYPE_HEADER.matcher(header);
        if (type.matches()) {
            contentType = context.text(argument.withText(type.group(1)));
        } else {
            context.warn(
                    argument, "a part's own headers and encoder were left out: Dashbot sends only its name and type.");
        }
    }

    private void skipUnknown(String skipped) {
        if (!skipped.isEmpty()) {
            context.warn(
                    argument, "curl drops what follows a semicolon in a form value. Use --form-string to keep it.");
        }
    }

    /** A value in double quotes, or else the text up to a separator without the white space around it. */
    private String readValue(String separators) {
        while (position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
        int start = position;
        String quoted = accept('"') ? readQuoted() : null;
        position = quoted == null ? start : position;
        skipTo(separators);
        int end = position;
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return quoted == null ? text.substring(start, end) : quoted;
    }

    private @Nullable String readQuoted() {
        StringBuilder value = new StringBuilder();
        while (position < text.length()) {
            if (accept('"')) {
                return value.toString();
            }
            position += text.startsWith("\\\\", position) || text.startsWith("\\\"", position) ? 1 : 0;
            value.append(text.charAt(position++));
        }
        return null;
    }

    private void skipTo(String separators) {
        while (position < text.length() && separators.indexOf(text.charAt(position)) < 0) {
            position++;
        }
    }

    private boolean accept(char expected) {
        boolean isThere = position < text.length() && text.charAt(position) == expected;
        position += isThere ? 1 : 0;
        return isThere;
    }

    private static boolean isSpace(char character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    private static Optional<String> typeOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0
                ? Optional.empty()
                : Optional.ofNullable(TYPES.get(fileName.substring(dot + 1).toLowerCase(Locale.ROOT)));
    }
}
