package dev.dashbot.imports.postman;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.QueryField;
import dev.dashbot.imports.collection.References;
import dev.dashbot.imports.collection.UrlParts;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request's URL. Postman sends it nearly as typed, and puts the values of variables in without encoding them. */
final class PostmanUrl {
    /** What Postman encodes beside spaces and non-ASCII text, which Dashbot encodes when it sends. */
    private static final String PATH_ESCAPES = "\"<>`{}";

    private static final String QUERY_ESCAPES = "\"'<>";

    /** The name ends at a dot, as in {@code :id.json}. */
    private static final Pattern PATH_VARIABLE = Pattern.compile("(?<=/):([^/.]++)");

    private static final Pattern ROW_NAME = Pattern.compile("[\\p{L}\\p{N}_-]+");

    private final JsonNode url;
    private final Behaviour behaviour;
    private final ItemContext context;
    private final UrlParts parts;

    PostmanUrl(JsonNode url, Behaviour behaviour, ItemContext context) {
        this.url = url;
        this.behaviour = behaviour;
        this.context = context;
        this.parts = UrlParts.of(context.text(address(url)));
    }

    String requestName(String method) {
        return parts.requestName(method);
    }

    void write(Auth auth, Request.Builder request) {
        if (parts.origin().isEmpty()) {
            context.note("These have no host in their URL");
        }
        Map<String, Row> pathParams = new LinkedHashMap<>();
        Map<String, String> values = pathValues();
        String path = PATH_VARIABLE
                .matcher(escape(parts.path(), PATH_ESCAPES))
                .replaceAll(found -> Matcher.quoteReplacement(pathVariable(found.group(1), values, pathParams)));
        request.pathParams(List.copyOf(pathParams.values()));
        QueryField.write(parts.origin() + path.replace('\\', '/'), query(auth), request);
    }

    /** Postman sends the parts, and {@code raw} may be stale. Only a URL that has no parts is taken from it. */
    private static String address(JsonNode url) {
        if (!url.isObject()) {
            return Nodes.text(url);
        }
        String host = joined(url.path("host"), ".");
        if (host.isEmpty()) {
            return Nodes.text(url.path("raw"));
        }
        String protocol = Nodes.text(url.path("protocol")).replace("://", "");
        String user = Nodes.text(url.path("auth").path("user"));
        String password = Nodes.text(url.path("auth").path("password"));
        String port = Nodes.text(url.path("port"));
        String path = joined(url.path("path"), "/");
        boolean needsSlash =
                url.path("path").isArray() ? !url.path("path").isEmpty() : !path.isEmpty() && !path.startsWith("/");
        return (protocol.isEmpty() ? "" : protocol + "://")
                + (user.isEmpty() && password.isEmpty() ? "" : user + ":" + password + "@")
                + host
                + (port.isEmpty() ? "" : ":" + port)
                + (needsSlash ? "/" : "")
                + path;
    }

    private static String joined(JsonNode pieces, String separator) {
        if (!pieces.isArray()) {
            return Nodes.text(pieces);
        }
        return pieces.valueStream()
                .map(piece -> Nodes.text(piece.isObject() ? piece.path("value") : piece))
                .collect(joining(separator));
    }

    private Map<String, String> pathValues() {
        Map<String, String> values = new HashMap<>();
        for (JsonNode variable : Nodes.objects(url.path("variable"))) {
            String name = Nodes.text(Nodes.either(variable.path("key"), variable.path("id")));
            context.describeRow(name, PostmanRows.description(variable));
            values.put(name, context.text(variable.path("value")));
        }
        return values;
    }

    /** What stands in the path for {@code :name}: a parameter, or the value itself where a row would encode it otherwise. */
    private String pathVariable(String name, Map<String, String> values, Map<String, Row> rows) {
        String value = values.get(name);
        boolean isRowName = ROW_NAME.matcher(name).matches();
        if (value == null || (value.isEmpty() && !isRowName)) {
            return ":" + name;
        }
        context.harvest().count(value.length());
        if (value.isEmpty()) {
            // An empty row would turn DELETE /users/:id into DELETE /users/.
            context.note("Path variables without a value hold their own name until you fill them in, in these");
            rows.put(name, Row.of(name, ":" + name));
        } else if (isRowName && fitsRow(value)) {
            rows.put(name, Row.of(name, References.mapLiterals(value, Percent::decode)));
        } else {
            return escape(value, PATH_ESCAPES);
        }
        return "{" + name + "}";
    }

    /** A variable is judged by its value in the collection. One that is set elsewhere is taken for a plain id. */
    private boolean fitsRow(String value) {
        String plain = References.replace(value, name -> {
            String known = context.harvest().variable(name).map(Variable::value).orElse("");
            context.harvest().count(known.length());
            return References.masked(known).replace('%', '/');
        });
        String sent = Percent.encodeIllegal(escape(plain, PATH_ESCAPES));
        return sent.equals(Percent.encode(Percent.decode(sent)));
    }

    private List<QueryField> query(Auth auth) {
        List<QueryField> fields = new ArrayList<>();
        List<JsonNode> rows = Nodes.objects(url.path("query"));
        boolean repeatsRows = !rows.isEmpty() && joined(url.path("host"), ".").isEmpty();
        for (String written : repeatsRows ? List.<String>of() : parts.fields()) {
            List<String> halves = References.split(written, '=', 2);
            Row row = Row.of(halves.get(0), halves.size() > 1 ? halves.get(1) : "");
            fields.add(field(row, halves.size() > 1, auth));
        }
        for (JsonNode node : rows) {
            Row row = PostmanRows.row(node, context);
            fields.add(field(row, node.hasNonNull("value"), auth));
        }
        return fields;
    }

    private QueryField field(Row row, boolean hasValue, Auth auth) {
        if (!row.enabled() || PostmanAuth.replacesParameter(auth, row)) {
            return QueryField.disabled(Percent.decode(row.name()), Percent.decode(row.value()));
        }
        String sent =
                References.escape(row.name(), "&#=") + (hasValue ? "=" + References.escape(row.value(), "&#") : "");
        return QueryField.of(escape(sent, QUERY_ESCAPES));
    }

    private String escape(String text, String characters) {
        return behaviour.encodesUrl() ? References.escape(text, characters) : text;
    }
}
