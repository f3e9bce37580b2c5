package dev.dashbot.http;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a method and a header may be made of (RFC 9110). */
public final class HttpSyntax {
    private static final Pattern TOKEN = Pattern.compile("[!#$%&'*+.^_`|~0-9A-Za-z-]+");

    private HttpSyntax() {}

    public static boolean isToken(String text) {
        return TOKEN.matcher(text).matches();
    }

    /** Throws a {@link Problem} unless the method can go on the wire. */
    public static void checkMethod(String method) {
        if (!isToken(method)) {
            throw Problem.invalid(
                    "invalid_request",
                    "\"%s\" is not an HTTP method. Use one word, such as POST.".formatted(Texts.shorten(method, 40)));
        }
    }

    /** Throws a {@link Problem} unless the header can go on the wire as one line. */
    public static void checkHeader(String name, String value) {
        if (!isToken(name)) {
            throw Problem.invalid(
                    "invalid_request",
                    "\"%s\" is not a header name. Remove its spaces, colons and line breaks."
                            .formatted(Json.escape(Texts.shorten(name, 60))));
        }
        if (value.chars().anyMatch(character -> character < ' ' && character != '\t')) {
            throw Problem.invalid(
                    "invalid_request",
                    "The header %s holds a line break or a control character. Remove it from the value, or from the variable that fills it."
                            .formatted(name));
        }
    }

    /** A parameter of a header such as Content-Type, without its quotes. */
    public static Optional<String> parameter(String headerValue, String name) {
        Matcher found = Pattern.compile(
                        ";\\s*" + Pattern.quote(name) + "\\s*=\\s*(?:\"([^\"]*)\"|([^;\\s]+))",
                        Pattern.CASE_INSENSITIVE)
                .matcher(headerValue);
        return found.find() ? Optional.of(requireNonNullElse(found.group(1), found.group(2))) : Optional.empty();
    }

    /** A Content-Type's value in lower case, and without its parameters. */
    public static String bareMediaType(String contentType) {
        return contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    /** The media type that the headers declare, in lower case and without parameters, or empty text. */
    public static String mediaType(List<Row> headers) {
        return bareMediaType(Row.header(headers, "Content-Type").orElse(""));
    }
}
