package dev.dashbot.explain;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Once;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.Evidence;
import dev.dashbot.diagnose.Health;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Target;
import dev.dashbot.shape.Census;
import dev.dashbot.shape.Format;
import dev.dashbot.shape.Records;
import dev.dashbot.shape.Shape;
import dev.dashbot.shape.ShapeField;
import dev.dashbot.shape.Sketch;
import dev.dashbot.workspace.Exchange;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A response under examination. Its whole body is read once. Nothing in it is masked. */
final class Subject {
    /** Enough of a list to find a link in. */
    private static final int SKETCHED_ITEMS = 6;

    private static final int MAX_FIELDS = 2000;

    /** A URL that is cut can't be used. */
    private static final int MAX_URL_LENGTH = 1500;

    private final Evidence evidence;
    private final Exchange.Response response;
    private final String text;
    private final Format format;
    private final Optional<Shape> shape;
    private final List<ShapeField> fields;
    private final JsonNode sketch;
    private final boolean isAccepted;
    private final Supplier<Census> census;

    Subject(Evidence evidence, Exchange.Response response) {
        this.evidence = evidence;
        this.response = response;
        this.text = response.binary() ? "" : evidence.history().last().text();
        this.format = Format.of(HttpSyntax.mediaType(response.headers()), text);
        this.shape = Records.shape(format, text);
        this.fields = shape.map(root -> ShapeField.below(root, MAX_FIELDS)).orElse(List.of());
        this.sketch = Sketch.of(format == Format.JSON ? text : "", SKETCHED_ITEMS);
        this.isAccepted = new Health(evidence.exchange()).isAccepted();
        this.census = new Once<>(() -> Census.of(format.syntax(text)));
    }

    Evidence evidence() {
        return evidence;
    }

    Exchange.Response response() {
        return response;
    }

    /** Empty for a binary body, and for one that is kept from a model. */
    String text() {
        return text;
    }

    Format format() {
        return format;
    }

    Optional<Shape> shape() {
        return shape;
    }

    List<ShapeField> fields() {
        return fields;
    }

    /** A JSON body with its lists cut short; else a missing node. */
    JsonNode sketch() {
        return sketch;
    }

    Census census() {
        return census.get();
    }

    boolean isAccepted() {
        return isAccepted;
    }

    String method() {
        return evidence.exchange().sent().method();
    }

    /** The URL that answered, masked. */
    String url() {
        List<Exchange.Redirect> redirects = evidence.exchange().redirects();
        return redirects.isEmpty()
                ? evidence.exchange().sent().url()
                : redirects.get(redirects.size() - 1).url();
    }

    String mediaType() {
        return HttpSyntax.mediaType(response.headers());
    }

    /** All values of the header, joined by commas. */
    Optional<String> header(String name) {
        String values = response.headers().stream()
                .filter(row -> row.isHeader(name))
                .map(row -> row.value().strip())
                .collect(joining(", "));
        return Optional.of(values).filter(value -> !value.isEmpty());
    }

    /** When the response came, by the server's clock if it tells. */
    Instant time() {
        return header("Date")
                .flatMap(Moments::parse)
                .orElseGet(() -> Instant.parse(evidence.exchange().time()));
    }

    /** The list that the body is about: the body itself, or the longest one that lies in no other, objects first. */
    Optional<ShapeField> mainList() {
        if (shape.filter(root -> root.count(Shape.Type.ARRAY) > 0).isPresent()) {
            return shape.map(root -> new ShapeField("", root, 1));
        }
        return fields.stream()
                .filter(field -> field.shape().count(Shape.Type.ARRAY) == 1
                        && !field.path().contains("[]"))
                .filter(field -> !field.path().matches("(?i).*(?:\\*.*|links|errors|included|warnings)"))
                .max(Comparator.comparing(Subject::holdsObjects).thenComparingLong(Subject::size));
    }

    /** The main list, unless it is only a part of a record, as an order's lines are. */
    Optional<ShapeField> listAtIssue() {
        return mainList().filter(list -> {
            String owner = list.path().substring(0, list.path().lastIndexOf('.') + 1);
            return fields.stream()
                    .map(ShapeField::path)
                    .noneMatch(path -> path.equals(owner + "id") || path.equals(owner + "name"));
        });
    }

    static long size(ShapeField list) {
        return list.shape().items().map(Shape::count).orElse(0L);
    }

    static boolean holdsObjects(ShapeField list) {
        return list.shape()
                .items()
                .filter(items -> items.count(Shape.Type.OBJECT) > 0)
                .isPresent();
    }

    String quote(String outside) {
        return evidence.quote(outside);
    }

    /** A field's path as inline code. That the body is a list goes without saying. */
    String field(String path) {
        return quote(path.replaceFirst("^\\[]\\.", ""));
    }

    /** A call to where a link leads from here, as inline code. */
    String call(String method, String link) {
        String url = link.matches("(?i)https?://.*")
                ? link
                : Target.tryParse(url())
                        .flatMap(here -> here.tryResolve(link))
                        .map(Target::toString)
                        .orElse(link);
        return Markdown.code(Texts.shorten(evidence.masker().mask(method + " " + url), MAX_URL_LENGTH));
    }
}
