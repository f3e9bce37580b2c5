package dev.dashbot.auth.oauth1;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Percent;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text that is signed (RFC 5849, section 3.4.1), made from the request as the server will see it. */
public final class BaseString {
    public static final String SIGNATURE = "oauth_signature";

    private static final Pattern ESCAPE_OR_RESERVED = Pattern.compile("%\\p{XDigit}{2}|[^\\w.~-]");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private BaseString() {}

    /** The protocol's parameters are given decoded, and without the realm. */
    public static String of(Outgoing request, List<Row> protocol) {
        return Stream.of(request.method().toUpperCase(Locale.ROOT), uri(request), parameters(request, protocol))
                .map(Percent::encode)
                .collect(joining("&"));
    }

    /** Whether the body's fields are signed. The Content-Type alone decides, however the body was written. */
    public static boolean hasForm(Outgoing request) {
        return HttpSyntax.mediaType(request.headers()).equals("application/x-www-form-urlencoded");
    }

    /** The server takes its own name from the Host header. */
    private static String uri(Outgoing request) {
        Target target = request.target();
        Target named = request.header("Host")
                .flatMap(host -> Target.tryParse(target.scheme() + "://" + host.strip()))
                .orElse(target);
        return named.origin() + target.path();
    }

    private static String parameters(Outgoing request, List<Row> protocol) {
        byte[] body = request.body();
        String form = body != null && hasForm(request) ? new String(body, ISO_8859_1) : "";
        Stream<Row> sent = Arrays.stream((request.target().query() + "&" + form).split("&"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .map(pair -> Row.of(recode(pair[0]), pair.length > 1 ? recode(pair[1]) : ""));
        Stream<Row> added = protocol.stream().map(row -> Row.of(row.name(), Percent.encode(row.value())));
        return Stream.concat(sent, added)
                .filter(row -> !row.name().equals(SIGNATURE))
                .sorted(Comparator.comparing(Row::name).thenComparing(Row::value))
                .map(row -> row.name() + "=" + row.value())
                .collect(joining("&"));
    }

    /** From a form's encoding to OAuth's. It works byte by byte, so that a value need not be UTF-8. */
    private static String recode(String bytes) {
        return ESCAPE_OR_RESERVED.matcher(bytes.replace('+', ' ')).replaceAll(found -> {
            String spelling = found.group();
            int octet = spelling.length() == 1 ? spelling.charAt(0) : HexFormat.fromHexDigits(spelling, 1, 3);
            return octet < 0x80 ? Percent.encode(Character.toString(octet)) : "%" + HEX.toHexDigits((byte) octet);
        });
    }
}
