package dev.dashbot.imports.har;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.EncodedRows;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.UrlParts;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns one entry into a request, if it is one that Dashbot can send. */
final class HarEntry {
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]{0,40}):(?!\\d+(?:[/?#]|$))");
    private static final Pattern ENCODED_VARIABLE =
            Pattern.compile("(?i)%7B%7B((?:[^%/?&=#{}]|%(?!7[BD])){1,100}+)%7D%7D");
    private static final Pattern API_DASH_ID = Pattern.compile("(?:^| \\| )id:\\S*+$");

    private final JsonNode entry;
    private final JsonNode request;
    private final Creator creator;
    private final Harvest harvest;

    HarEntry(JsonNode entry, Creator creator, Harvest harvest) {
        this.entry = entry;
        this.request = entry.path("request");
        this.creator = creator;
        this.harvest = harvest;
    }

    /** {@code number} is its place in the file, counted from 1. */
    Optional<Request> read(int number) {
        String url = Nodes.text(request.path("url")).strip();
        String written = Nodes.text(request.path("method")).strip();
        String method = written.isEmpty() ? "GET" : written.toUpperCase(Locale.ROOT);
        String comment = Nodes.text(entry.path("comment"));
        String title =
                creator == Creator.API_DASH ? API_DASH_ID.matcher(comment).replaceFirst("") : "";
        Optional<String> obstacle = obstacle(url, method);
        if (obstacle.isPresent()) {
            harvest.note(obstacle.get(), title.isBlank() ? "entry " + number : title);
            return Optional.empty();
        }
        UrlParts parts = withVariables(UrlParts.of(url));
        String name = title.isBlank() ? parts.requestName(method) : title;
        // A recorded path may hold a credential, so warnings don't quote it.
        ItemContext context = new ItemContext(harvest, title.isBlank() ? "entry " + number : title, text -> text);
        Request.Builder builder = Request.builder()
                .name(name)
                .description(creator == Creator.API_DASH ? "" : comment)
                .method(method);
        writeUrl(parts, builder, context);
        new HarBody(request, creator, context).write(HarHeaders.read(request, parts.origin(), creator), builder);
        if (creator != Creator.API_DASH && entry.path("response").path("status").asInt() > 0) {
            context.note("Recorded responses were left out of these");
        }
        return Optional.of(builder.build());
    }

    private Optional<String> obstacle(String url, String method) {
        Matcher start = SCHEME.matcher(url);
        String scheme = start.lookingAt() ? start.group(1).toLowerCase(Locale.ROOT) : "http";
        if (url.isEmpty()) {
            return Optional.of("Entries without a URL were left out");
        } else if (scheme.equals("ws") || scheme.equals("wss") || HarHeaders.opensWebSocket(request)) {
            return Optional.of("WebSocket connections were left out");
        } else if (method.equals("CONNECT")) {
            return Optional.of("A proxy's CONNECT tunnels were left out");
        } else if (!scheme.equals("http") && !scheme.equals("https")) {
            return Optional.of("Entries that are not HTTP, such as data: and blob: URLs, were left out");
        }
        return Optional.empty();
    }

    /** In a recording, encoded braces in a path are what was sent. In a host they can only be a variable. */
    private UrlParts withVariables(UrlParts parts) {
        String path = creator == Creator.API_DASH ? decodeVariables(parts.path()) : parts.path();
        return new UrlParts(decodeVariables(parts.origin()), path, parts.query());
    }

    private void writeUrl(UrlParts parts, Request.Builder builder, ItemContext context) {
        String address = parts.origin() + parts.path();
        if (creator == Creator.API_DASH && parts.origin().contains("://{{")) {
            context.note(
                    "API Dash writes a scheme before a variable in the host, and may change its letter case. Check the URL of these");
        }
        String query = parts.query();
        if (query == null) {
            // Some programs give the query only as a list.
            builder.url(address);
            builder.params(HarHeaders.rows(request.path("queryString")));
            return;
        }
        boolean hasVariables =
                creator == Creator.API_DASH && !decodeVariables(query).equals(query);
        // API Dash spells a space as a plus sign, and encodes a variable's value as only a row does.
        Optional<List<Row>> rows = hasVariables
                ? EncodedRows.allowingVariables(query.replace("+", "%20"), Percent::encode)
                : EncodedRows.of(query, Percent::encode);
        builder.url(rows.isPresent() ? address : address + "?" + (hasVariables ? decodeVariables(query) : query));
        builder.params(rows.orElse(List.of()));
    }

    private static String decodeVariables(String text) {
        return ENCODED_VARIABLE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement("{{" + Percent.decode(found.group(1)) + "}}"));
    }
}
