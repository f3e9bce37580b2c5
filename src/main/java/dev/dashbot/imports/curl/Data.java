package dev.dashbot.imports.curl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Percent;
import dev.dashbot.imports.EncodedRows;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Row;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of a query or a form, in the pieces that the options gave. */
final class Data {
    /** Text that is sent as it is, or a value that curl percent-encodes after a prefix such as {@code name=}. */
    private record Piece(Word written, @Nullable String valueToEncode) {}

    private final Context context;
    private final List<Piece> pieces = new ArrayList<>();

    /** The piece that {@code --json} is still adding to, which no ampersand divides. */
    private final StringBuilder open = new StringBuilder();

    private @Nullable Word openStart;

    Data(Context context) {
        this.context = context;
    }

    /** Adds text after an ampersand. */
    void add(Word text) {
        close();
        openStart = text;
        open.append(text.text());
    }

    /** Adds text with nothing in between. */
    void append(Word text) {
        if (openStart == null && !pieces.isEmpty()) {
            Piece encoded = pieces.remove(pieces.size() - 1);
            openStart = encoded.written();
            open.append(text(encoded));
        }
        openStart = requireNonNullElse(openStart, text);
        open.append(text.text());
    }

    /** Adds an argument of {@code --data-urlencode}: {@code value}, {@code [name]=value} or {@code [name]@file}. */
    void addEncoded(Word argument) {
        close();
        String text = context.revealing('=', argument);
        int separator = text.contains("=") ? text.indexOf('=') : text.indexOf('@');
        String value = text.substring(separator + 1);
        if (separator >= 0 && text.charAt(separator) == '@') {
            value = context.contentOrPlaceholder(argument.withText(value));
        }
        pieces.add(new Piece(argument.withText(separator > 0 ? text.substring(0, separator) + "=" : ""), value));
    }

    /** What curl sends, with variables left to fill in. */
    String text() {
        close();
        return pieces.stream().map(this::text).collect(Collectors.joining("&"));
    }

    /** The rows that give the same bytes with that encoder, if there are such. */
    Optional<List<Row>> rows(UnaryOperator<String> encoder) {
        close();
        List<Row> rows = new ArrayList<>();
        for (Piece piece : pieces) {
            String value = piece.valueToEncode();
            // Braces that name no variable are sent as typed, so in a row they are encoded as curl encodes them.
            boolean keepsBraces =
                    value != null && (hasVariable(value) || encoder.apply(value).equals(encode(value)));
            Optional<List<Row>> more = value != null && keepsBraces
                    ? valueRow(piece.written().text(), value, encoder)
                    : EncodedRows.of(text(piece), encoder);
            if (more.isEmpty()) {
                return Optional.empty();
            }
            rows.addAll(more.get());
        }
        return Optional.of(rows);
    }

    /** Whether it holds a variable that has to be encoded once it is filled in, which only a row can do. */
    boolean encodesVariables() {
        return pieces.stream().anyMatch(piece -> piece.valueToEncode() != null && hasVariable(piece.valueToEncode()));
    }

    private boolean hasVariable(String text) {
        return ShellVariables.REFERENCE
                .matcher(text)
                .results()
                .anyMatch(found -> context.variables().isFromShell(found.group(1)));
    }

    private static Optional<List<Row>> valueRow(String prefix, String value, UnaryOperator<String> encoder) {
        return EncodedRows.of(prefix, encoder)
                .filter(rows -> rows.size() == 1 && !RawBytes.occurIn(value))
                .map(rows -> List.of(rows.get(0).withValue(value)));
    }

    private String text(Piece piece) {
        Word written = piece.written();
        if (piece.valueToEncode() == null) {
            return written.text();
        }
        String value = context.resolve(written.withText(piece.valueToEncode()));
        StringBuilder text = new StringBuilder(written.text());
        Matcher reference = ShellVariables.REFERENCE.matcher(value);
        int start = 0;
        while (reference.find()) {
            if (context.variables().isFromShell(reference.group(1))) {
                text.append(encode(value.substring(start, reference.start()))).append(reference.group());
                start = reference.end();
                context.warn(
                        written,
                        "curl would percent-encode %s here. Give it an encoded value.".formatted(reference.group()));
            }
        }
        return text.append(encode(value.substring(start))).toString();
    }

    private static String encode(String text) {
        if (!RawBytes.occurIn(text)) {
            return Percent.encodeForm(text);
        }
        return URLEncoder.encode(new String(RawBytes.toBytes(text), ISO_8859_1), ISO_8859_1)
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    private void close() {
        if (openStart != null) {
            pieces.add(new Piece(openStart.withText(open.toString()), null));
            open.setLength(0);
            openStart = null;
        }
    }
}
