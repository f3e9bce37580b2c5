package dev.dashbot.send;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Texts;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Row;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a response body as text. */
public final class BodyText {
    /** What an exchange shows: more than anyone reads, and little enough for a browser. The rest is downloaded. */
    static final int SHOWN_BYTES = 2 * 1024 * 1024;

    private static final Pattern TEXTUAL =
            Pattern.compile("text/.*|.*[/+](?:json|xml|yaml)|.*(?:javascript|ndjson|urlencoded|graphql)");
    private static final Pattern BINARY = Pattern.compile("(?:image|audio|video|font)/.*|application/(?:pdf|zip|gzip)");
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)<(?:\\?xml[^>]*encoding|meta[^>]*charset)\\s*=\\s*[\"']?([\\w-]+)");

    /** As far as browsers look for a charset in a page. */
    private static final int DECLARATION_BYTES = 1024;

    /** What servers that declare these charsets really send, as browsers also assume. */
    private static final Map<String, String> SUPERSETS =
            Map.of("ISO-8859-1", "windows-1252", "US-ASCII", "windows-1252", "GB2312", "GB18030", "GBK", "GB18030");

    private BodyText() {}

    /** Decodes by the byte-order mark, else the declared charset, else as UTF-8, else as Windows-1252. */
    static Optional<String> decode(byte[] body, List<Row> headers, Trace trace) {
        String type = HttpSyntax.mediaType(headers);
        boolean isTextual = TEXTUAL.matcher(type).matches();
        if (body.length > 0 && !isTextual && BINARY.matcher(type).matches()) {
            return Optional.empty();
        }
        Optional<Charset> declared =
                Texts.markedCharset(body).or(() -> declaredName(body, headers).flatMap(name -> charset(name, trace)));
        Optional<String> text = declared.isPresent()
                ? decode(body, declared.get(), CodingErrorAction.REPLACE)
                : decode(body, UTF_8, CodingErrorAction.REPORT)
                        .or(() -> isTextual
                                ? decode(body, Texts.WINDOWS_1252, CodingErrorAction.REPLACE)
                                : Optional.empty());
        return text.filter(decoded -> isTextual || decoded.indexOf('\0') < 0).map(Texts::withoutByteOrderMark);
    }

    /** All of the body, for a script, which gets text even of binary data. */
    static String decodeWhole(byte[] body, List<Row> headers) {
        Charset charset = Texts.markedCharset(body)
                .or(() -> declaredName(body, headers).flatMap(name -> charset(name, new Trace())))
                .orElse(UTF_8);
        return Texts.withoutByteOrderMark(new String(body, charset));
    }

    /** All of a text body in UTF-8, read by the charset that its start was read by. */
    public static byte[] asUtf8(byte[] body, List<Row> headers) {
        Charset charset = Texts.markedCharset(body)
                .or(() -> declaredName(body, headers).flatMap(name -> charset(name, new Trace())))
                .orElseGet(
                        () -> decode(body, UTF_8, CodingErrorAction.REPORT).isPresent() ? UTF_8 : Texts.WINDOWS_1252);
        if (charset.equals(UTF_8)) {
            return body;
        }
        // In pieces, since a string of the whole could take 128 MiB more.
        ByteArrayOutputStream recoded = new ByteArrayOutputStream(body.length);
        try (Reader reader = new InputStreamReader(new ByteArrayInputStream(body), charset);
                Writer writer = new OutputStreamWriter(recoded, UTF_8)) {
            reader.transferTo(writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return recoded.toByteArray();
    }

    /** Of a body that has yet to come. */
    static Charset streamCharset(List<Row> headers) {
        return declaredName(new byte[0], headers)
                .flatMap(name -> charset(name, new Trace()))
                .orElse(UTF_8);
    }

    private static Optional<String> declaredName(byte[] body, List<Row> headers) {
        return Row.header(headers, "Content-Type")
                .flatMap(type -> HttpSyntax.parameter(type, "charset"))
                .or(() -> {
                    Matcher declaration = DECLARATION.matcher(
                            new String(body, 0, Math.min(body.length, DECLARATION_BYTES), ISO_8859_1));
                    boolean isMarkup = HttpSyntax.mediaType(headers).matches(".*(?:xml|html)");
                    return isMarkup && declaration.find() ? Optional.of(declaration.group(1)) : Optional.empty();
                });
    }

    private static Optional<Charset> charset(String name, Trace trace) {
        try {
            return Optional.of(Charset.forName(name.replace("'", "")))
                    .map(charset -> Charset.forName(SUPERSETS.getOrDefault(charset.name(), charset.name())));
        } catch (IllegalArgumentException unknown) {
            trace.warn("The response declares the unknown charset \"%s\", which was ignored.".formatted(name));
            return Optional.empty();
        }
    }

    /** A character that the cut splits is left out, and is no error. */
    private static Optional<String> decode(byte[] body, Charset charset, CodingErrorAction onError) {
        CharsetDecoder decoder = charset.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError);
        ByteBuffer bytes = ByteBuffer.wrap(body, 0, Math.min(body.length, SHOWN_BYTES));
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(bytes.remaining() * (double) decoder.maxCharsPerByte()));
        boolean failed = decoder.decode(bytes, text, body.length <= SHOWN_BYTES).isError();
        return failed ? Optional.empty() : Optional.of(text.flip().toString());
    }
}
