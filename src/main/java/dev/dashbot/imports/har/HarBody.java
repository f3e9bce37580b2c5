package dev.dashbot.imports.har;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Texts;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.EncodedRows;
import dev.dashbot.imports.collection.FileBodies;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A recorded request's {@code postData}. Its text is what was sent, so its parameters count only where it has none. */
final class HarBody {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String FORM = "application/x-www-form-urlencoded";

    private final JsonNode request;
    private final JsonNode data;
    private final Creator creator;
    private final ItemContext context;

    HarBody(JsonNode request, Creator creator, ItemContext context) {
        this.request = request;
        this.data = request.path("postData");
        this.creator = creator;
        this.context = context;
    }

    void write(List<Row> headers, Request.Builder builder) {
        Optional<String> written = Row.header(headers, CONTENT_TYPE);
        String type = written.orElseGet(() -> Nodes.text(data.path("mimeType")));
        Body body = read(type);
        List<Row> all = new ArrayList<>(headers);
        boolean needsType = body instanceof Body.Text || body instanceof Body.File || !type.isEmpty();
        if (written.isEmpty() && !(body instanceof Body.None) && needsType) {
            all.add(Row.of(CONTENT_TYPE, type));
        }
        builder.headers(all).body(body);
    }

    private Body read(String type) {
        String text = Nodes.text(data.path("text"));
        List<JsonNode> parameters = Nodes.objects(data.path("params"));
        if (!text.isEmpty()) {
            boolean isEncoded = Nodes.text(Nodes.either(data.path("encoding"), data.path("_encoding")))
                    .equals("base64");
            return isEncoded ? decoded(text, type) : fromText(text, type);
        } else if (!parameters.isEmpty()) {
            return is(type, "multipart/")
                    ? new Body.Multipart(parameters.stream().map(this::part).toList())
                    : form();
        } else if (request.path("bodySize").asLong() > 0 || hasContentLength()) {
            context.note("The recording lacks the body that was sent with these");
        }
        return Body.NONE;
    }

    private Body decoded(String base64, String type) {
        try {
            byte[] bytes = Base64.getDecoder().decode(base64.replaceAll("\\s", ""));
            return Texts.utf8(bytes)
                    .filter(text -> text.indexOf('\0') < 0)
                    .map(text -> fromText(text, type))
                    .orElseGet(() -> context.harvest().attach(bytes));
        } catch (IllegalArgumentException notBase64) {
            context.note("A body that is marked as Base64 and is not was kept as text in these");
            return new Body.Text(base64);
        }
    }

    private Body fromText(String text, String type) {
        if (text.indexOf('\uFFFD') >= 0) {
            context.note("The recording lost bytes that are not text from the bodies of these");
        }
        Optional<Body> structured = Optional.empty();
        if (is(type, FORM)) {
            structured = EncodedRows.of(text, Percent::encodeForm).map(Body.Form::new);
        } else if (is(type, "multipart/form-data")) {
            structured = HttpSyntax.parameter(type, "boundary")
                    .flatMap(boundary -> MultipartText.parts(text, boundary, context))
                    .map(Body.Multipart::new);
        }
        return structured.orElseGet(() -> new Body.Text(text));
    }

    private Body form() {
        UnaryOperator<String> decode = creator == Creator.CHROMIUM ? Percent::decodeForm : UnaryOperator.identity();
        return new Body.Form(HarHeaders.rows(data.path("params")).stream()
                .map(row -> Row.of(decode.apply(row.name()), decode.apply(row.value())))
                .toList());
    }

    private Part part(JsonNode parameter) {
        String name = Nodes.text(parameter.path("name"));
        String value = Nodes.text(parameter.path("value"));
        String fileName = Nodes.text(parameter.path("fileName"));
        String type = Nodes.text(parameter.path("contentType"));
        boolean lacksContent = value.equals("(binary)") || (value.isEmpty() && !fileName.isEmpty());
        return lacksContent
                ? FileBodies.part(name, fileName.isEmpty() ? "file" : fileName, type, true, context)
                : new Part(name, value, true, type, fileName, null);
    }

    private boolean hasContentLength() {
        return Row.header(HarHeaders.rows(request.path("headers")), "Content-Length")
                .filter(length -> length.matches("[1-9]\\d*"))
                .isPresent();
    }

    private static boolean is(String type, String start) {
        return type.strip().toLowerCase(Locale.ROOT).startsWith(start);
    }
}
