package dev.dashbot.imports.har;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.http.Target;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A recorded request's headers, as HTTP/1.1 can send them again. */
final class HarHeaders {
    /** These describe the recorded connection and its framing, not the request. */
    private static final Set<String> FRAMING = Set.of(
            "connection",
            "content-length",
            "http2-settings",
            "keep-alive",
            "proxy-connection",
            "transfer-encoding",
            "upgrade");

    private static final String COOKIE = "Cookie";

    private HarHeaders() {}

    static List<Row> read(JsonNode request, String origin, Creator creator) {
        List<Row> recorded = rows(request.path("headers"));
        String host = Target.hostAndPort(origin);
        String cookies = cookies(recorded, request);
        List<Row> headers = new ArrayList<>();
        boolean lacksCookies = !cookies.isEmpty();
        for (Row header : recorded) {
            if (header.isHeader(COOKIE)) {
                if (lacksCookies) {
                    headers.add(header.withValue(cookies));
                }
                lacksCookies = false;
            } else if (isSentAgain(header, host)) {
                headers.add(header);
            }
        }
        if (lacksCookies) {
            headers.add(Row.of(COOKIE, cookies));
        }
        return creator == Creator.API_DASH ? withLastContentType(headers) : headers;
    }

    /** Reads any list of names and values. */
    static List<Row> rows(JsonNode list) {
        return Nodes.objects(list).stream()
                .map(node -> Row.of(Nodes.text(node.path("name")), Nodes.text(node.path("value"))))
                .filter(row -> !row.name().isEmpty())
                .toList();
    }

    static boolean opensWebSocket(JsonNode request) {
        return Row.header(rows(request.path("headers")), "Upgrade")
                .filter(protocol -> protocol.equalsIgnoreCase("websocket"))
                .isPresent();
    }

    /** The URL's own host is left to the URL, or it would stay behind when the base URL changes. */
    private static boolean isSentAgain(Row header, String host) {
        return !header.name().startsWith(":")
                && !FRAMING.contains(header.name().toLowerCase(Locale.ROOT))
                && !(header.isHeader("Host") && header.value().equalsIgnoreCase(host));
    }

    /** HTTP/2 may split the cookies over several headers, and some programs give them only as a list. */
    private static String cookies(List<Row> headers, JsonNode request) {
        String sent = headers.stream()
                .filter(header -> header.isHeader(COOKIE))
                .map(Row::value)
                .collect(joining("; "));
        if (!sent.isEmpty()) {
            return sent;
        }
        return rows(request.path("cookies")).stream()
                .map(cookie -> cookie.name() + "=" + cookie.value())
                .collect(joining("; "));
    }

    /** API Dash writes the body's default type before the one that the user set. */
    private static List<Row> withLastContentType(List<Row> headers) {
        long types = headers.stream()
                .filter(header -> header.isHeader("Content-Type"))
                .count();
        boolean isFirstStale = types > 1 && headers.get(0).isHeader("Content-Type");
        return isFirstStale ? headers.subList(1, headers.size()) : headers;
    }
}
