package dev.dashbot.diagnose.body;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Forms;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells what a body really is, and writes it in another encoding. */
final class Bodies {
    private static final Pattern FORM = Pattern.compile("[\\w.%\\[\\]-]++=[^&\\n]*+(?:&[\\w.%\\[\\]-]++=[^&\\n]*+)*+");

    private Bodies() {}

    /** Whether a body that can't be read would explain the failure. Servers that don't expect one answer 500. */
    static boolean isBlamed(Inquiry inquiry) {
        return inquiry.reaction().refusesInput() || inquiry.reaction().is(415, 500);
    }

    /** The media type that fits the content, or empty if it is none that the rules know. */
    static String actualType(Setup setup) {
        Body body = setup.request().body();
        String text = setup.fill(setup.bodyText()).strip();
        if (body instanceof Body.GraphQl || (text.matches("(?s)[{\\[].*") && Json.isValid(text))) {
            return MediaTypes.JSON;
        } else if (body instanceof Body.Form || FORM.matcher(text).matches()) {
            return MediaTypes.FORM;
        } else if (body instanceof Body.Multipart) {
            return MediaTypes.MULTIPART;
        }
        return text.startsWith("<") && text.endsWith(">") ? "application/xml" : "";
    }

    static String name(String type) {
        if (MediaTypes.isJson(type)) {
            return "JSON";
        }
        return type.endsWith("xml") ? "XML" : type.equals(MediaTypes.FORM) ? "a form" : "a multipart form";
    }

    /** The same data under that media type. Empty if it can't carry them, as a form can't carry a nested object. */
    static Optional<Setup> as(String type, Setup setup) {
        String actual = actualType(setup);
        if (actual.equals(type)
                || (actual.equals(MediaTypes.JSON) && MediaTypes.isJson(type))
                || (actual.endsWith("xml") && type.endsWith("xml"))) {
            boolean needsList = type.equals("application/json-patch+json")
                    && !setup.bodyText().strip().startsWith("[");
            return needsList ? Optional.empty() : Optional.of(setup.withHeader(Setup.CONTENT_TYPE, type));
        }
        Setup labelled = setup.header(Setup.CONTENT_TYPE).isPresent() || type.endsWith("+json")
                ? setup.withHeader(Setup.CONTENT_TYPE, type)
                : setup;
        return fields(setup, actual).flatMap(fields -> body(type, fields)).map(labelled::withBody);
    }

    private static Optional<Body> body(String type, List<Row> fields) {
        if (MediaTypes.isJson(type)) {
            return Optional.of(new Body.Text(Json.writePretty(object(fields))));
        } else if (type.equals(MediaTypes.MULTIPART)) {
            return Optional.of(Forms.withFields(new Body.Multipart(List.of()), fields));
        }
        return type.equals(MediaTypes.FORM) ? Optional.of(new Body.Form(fields)) : Optional.empty();
    }

    /** A form doesn't say which of its texts are numbers, so they stay texts. A repeated name becomes a list. */
    private static ObjectNode object(List<Row> fields) {
        ObjectNode object = Json.object();
        fields.stream()
                .collect(Collectors.groupingBy(
                        Row::name, LinkedHashMap::new, Collectors.mapping(Row::value, Collectors.toList())))
                .forEach((name, values) -> object.set(name, Json.tree(values.size() == 1 ? values.get(0) : values)));
        return object;
    }

    private static Optional<List<Row>> fields(Setup setup, String actual) {
        Body body = setup.request().body();
        Optional<List<Row>> fields;
        if (body instanceof Body.Multipart multipart
                && multipart.parts().stream().anyMatch(Part::isFile)) {
            fields = Optional.empty();
        } else if (Forms.isForm(body)) {
            fields =
                    Optional.of(Forms.fields(body).stream().filter(Row::enabled).toList());
        } else if (actual.equals(MediaTypes.FORM)) {
            fields = Optional.of(setup.bodyText().strip())
                    .filter(text -> text.contains("="))
                    .map(Forms::decode);
        } else {
            fields = JsonText.readExact(setup.bodyText(), setup::fill)
                    .filter(json -> json.text().strip().startsWith("{"))
                    .flatMap(Bodies::flat);
        }
        return fields.filter(rows -> !rows.isEmpty());
    }

    private static Optional<List<Row>> flat(JsonText json) {
        if (json.members().keySet().stream().anyMatch(path -> path.size() > 1)) {
            return Optional.empty();
        }
        return Optional.of(json.names(List.of()).stream()
                .map(name ->
                        Row.of(name, JsonText.unquoted(json.value(List.of(name)).orElseThrow())))
                .toList());
    }
}
