package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads one request with all that it inherits. */
final class InsomniaRequest {
    /** A later one of these replaces an earlier one. Other headers add up. */
    private static final Set<String> SINGLE_HEADERS = Set.of(
            "connection",
            "content-encoding",
            "content-length",
            "content-location",
            "content-type",
            "host",
            "proxy-authorization",
            "range",
            "trailer",
            "upgrade");

    private static final Pattern SCRIPT_OBJECT = Pattern.compile("\\binsomnia\\.");

    private InsomniaRequest() {}

    static Request.Builder read(Item item, WorkspaceReader.Inheritance inherited, ItemContext context) {
        String written = Nodes.text(item.node().path("method")).strip().toUpperCase(Locale.ROOT);
        String method = written.isEmpty() ? "GET" : written;
        Request.Builder request = Request.builder();
        InsomniaUrl url = new InsomniaUrl(item, context);
        url.write(request);
        new InsomniaBody(item, method, context).write(headers(inherited.headers(), context), request);
        String before = inherited.preRequest().write(context.harvest());
        String after = inherited.afterResponse().write(context.harvest());
        if (SCRIPT_OBJECT.matcher(before).find() || SCRIPT_OBJECT.matcher(after).find()) {
            context.note(
                    "Scripts were kept as written, but Dashbot has no object named insomnia. Adapt those of these");
        }
        if (!Nodes.isEnabled(item.node().path("authentication"))) {
            context.note("Auth that is switched off was left out of these");
        }
        return request.name(item.name().isBlank() ? url.requestName(method) : item.name())
                .description(context.description(item.description()))
                .method(method)
                .auth(InsomniaAuth.read(inherited.auth(), context))
                .scripts(before, after)
                .settings(new SendSettings(SendSettings.DEFAULT.timeoutMs(), item.followsRedirects(), true));
    }

    static Row row(JsonNode node, ItemContext context) {
        String name = context.text(node.path("name"));
        context.describeRow(name, Nodes.text(node.path("description")));
        return new Row(name, context.text(node.path("value")), Nodes.isEnabled(node));
    }

    /** Insomnia sends one header for each name, whichever folders and rows it comes from. */
    private static List<Row> headers(List<JsonNode> levels, ItemContext context) {
        List<Row> rows = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (JsonNode level : levels) {
            context.harvest().count(level.size());
            for (JsonNode node : Nodes.objects(level)) {
                Row written = row(node, context);
                Row header = new Row(written.name().strip(), written.value(), written.enabled());
                String key = header.name().toLowerCase(Locale.ROOT);
                if (key.isEmpty()) {
                    continue;
                }
                Integer place = header.enabled() ? places.putIfAbsent(key, rows.size()) : null;
                if (place == null) {
                    rows.add(header);
                } else if (SINGLE_HEADERS.contains(key)) {
                    rows.set(place, header);
                } else {
                    String joined = rows.get(place).value() + ", " + header.value();
                    context.harvest().count(joined.length());
                    rows.set(place, header.withValue(joined));
                }
            }
        }
        return rows;
    }
}
