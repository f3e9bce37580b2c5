package dev.dashbot.diagnose.inquiry;

import dev.dashbot.base.Json;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request with all that decides how it goes out. A fix is a changed copy. Nothing in it is masked.
 *
 * @param inherited the auth that its folders give, whether it inherits or not
 */
public record Setup(Request request, Variables variables, Auth inherited) {
    public static final String CONTENT_TYPE = "Content-Type";
    public static final String AUTHORIZATION = "Authorization";

    private static final Pattern GENERATED = Pattern.compile("\\{\\{\\$\\w++}}");

    public static String reference(String variable) {
        return "{{" + variable + "}}";
    }

    /** The text with its variables filled in. Generated ones get a fixed value, so that two fillings compare. */
    public String fill(String text) {
        if (!text.contains("{{")) {
            return text;
        }
        Filler filler = new Filler(variables);
        return filler.fillIfPossible(
                GENERATED.matcher(text).replaceAll(found -> Matcher.quoteReplacement(standIn(found.group(), filler))));
    }

    /** A value of the same JSON type as the generated one. */
    private static String standIn(String reference, Filler filler) {
        String value = filler.fillIfPossible(reference);
        if (value.equals(reference)) {
            return reference;
        }
        return value.matches("true|false") ? "true" : value.matches("-?[\\d.]+") ? "1" : "generated";
    }

    /** The value of a variable in force, as typed. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(variables.effective().get(name)).map(Variable::value);
    }

    /** The variables in force that have a value. */
    public List<String> variableNames() {
        return variables.effective().values().stream()
                .filter(variable -> !variable.value().isBlank())
                .map(Variable::name)
                .toList();
    }

    /** Its own auth, or the inherited one. */
    public Auth auth() {
        return request.effectiveAuth(inherited);
    }

    /** An enabled header's value, filled. */
    public Optional<String> header(String name) {
        return Row.header(request.headers(), name).map(this::fill);
    }

    /** Filled, and without the parameter rows. */
    public String url() {
        return fill(request.url());
    }

    public Optional<Target> target() {
        return Target.tryParse(url());
    }

    /** The media type that the body goes out with, or empty. */
    public String mediaType() {
        Body body = request.body();
        Optional<String> declared = header(CONTENT_TYPE);
        if (declared.isPresent()) {
            return HttpSyntax.bareMediaType(declared.get());
        } else if (body instanceof Body.Text text && !text.text().isEmpty()) {
            return Json.isValid(fill(text.text())) ? MediaTypes.JSON : "text/plain";
        } else if (body instanceof Body.Form) {
            return MediaTypes.FORM;
        } else if (body instanceof Body.Multipart) {
            return MediaTypes.MULTIPART;
        } else if (body instanceof Body.File) {
            return "application/octet-stream";
        }
        return body instanceof Body.GraphQl ? MediaTypes.JSON : "";
    }

    /** A text body as typed; empty for any other. */
    public String bodyText() {
        return request.body() instanceof Body.Text body ? body.text() : "";
    }

    public boolean hasBody() {
        return !(request.body() instanceof Body.None) && !request.body().equals(new Body.Text(""));
    }

    public Setup with(UnaryOperator<Request.Builder> change) {
        return new Setup(change.apply(request.toBuilder()).build(), variables, inherited);
    }

    public Setup withAuth(Auth auth) {
        return with(builder -> builder.auth(auth));
    }

    public Setup withBody(Body body) {
        return with(builder -> builder.body(body));
    }

    /** With this as the only enabled header of its name. */
    public Setup withHeader(String name, String value) {
        List<Row> rows = new ArrayList<>(withoutHeader(name).request.headers());
        rows.add(Row.of(name, value));
        return with(builder -> builder.headers(rows));
    }

    /** Without the enabled headers of that name. */
    public Setup withoutHeader(String name) {
        return with(builder -> builder.headers(request.headers().stream()
                .filter(row -> !(row.enabled() && row.isHeader(name)))
                .toList()));
    }

    public Setup withHeaderOff(String name) {
        return with(builder -> builder.headers(request.headers().stream()
                .map(row -> row.isHeader(name) ? new Row(row.name(), row.value(), false) : row)
                .toList()));
    }

    /** With this as the only enabled parameter row of its name. */
    public Setup withParameter(String name, String value) {
        List<Row> rows = new ArrayList<>(withoutParameter(name).request.params());
        rows.add(Row.of(name, value));
        return with(builder -> builder.params(rows));
    }

    /** Without the enabled parameter rows of that name. */
    public Setup withoutParameter(String name) {
        return with(builder -> builder.params(request.params().stream()
                .filter(row -> !(row.enabled() && row.name().equals(name)))
                .toList()));
    }

    public Setup withVariable(String name, String value) {
        Environment home = variables.home(name);
        return new Setup(request, variables.with(home.withValue(name, value, false, false)), inherited);
    }
}
