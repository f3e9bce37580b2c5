package dev.dashbot.imports.har;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.imports.collection.FileBodies;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.workspace.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a recorded multipart body into parts, where sending the parts gives the same bytes. */
final class MultipartText {
    /** RFC 2046 allows no longer one. */
    private static final int MAX_BOUNDARY_LENGTH = 70;

    /** A part's headers exactly as Dashbot and browsers write them. */
    private static final Pattern HEAD = Pattern.compile(
            "\r\nContent-Disposition: form-data; name=\"([^\"\r\n]++)\"(?:; filename=\"([^\"\r\n]++)\")?"
                    + "(?:\r\nContent-Type: ([^\r\n]++))?\r\n\r\n");

    private MultipartText() {}

    /** Chrome records a file's part without its content, which the user has to supply. */
    static Optional<List<Part>> parts(String text, String boundary, ItemContext context) {
        String delimiter = "\r\n--" + boundary;
        if (boundary.length() > MAX_BOUNDARY_LENGTH
                || !text.startsWith("--" + boundary)
                || !text.endsWith(delimiter + "--\r\n")) {
            return Optional.empty();
        }
        List<Part> parts = new ArrayList<>();
        Matcher head = HEAD.matcher(text);
        int last = text.length() - "--\r\n".length();
        int from = boundary.length() + 2;
        while (from < last) {
            int end = text.indexOf(delimiter, from);
            if (end < 0 || !head.region(from, end).lookingAt()) {
                return Optional.empty();
            }
            String fileName = requireNonNullElse(head.group(2), "");
            String type = requireNonNullElse(head.group(3), "");
            parts.add(new Part(head.group(1), text.substring(head.end(), end), true, type, fileName, null));
            from = end + delimiter.length();
        }
        return Optional.of(parts.stream()
                .map(part -> part.isFile()
                        ? FileBodies.part(part.name(), part.fileName(), part.contentType(), true, context)
                        : part)
                .toList());
    }
}
