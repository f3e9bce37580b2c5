package dev.dashbot.codegen.writer;

import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Program;
import dev.dashbot.codegen.call.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes one program. What the code needs (imports, helpers, variables, notes) is gathered as it is written. */
public abstract class SourceWriter {
    private static final int COMMENT_WIDTH = 100;

    /** Leaves out whatever ends or continues a comment in some language, or makes it a directive. */
    private static final Pattern UNSAFE_IN_COMMENT = Pattern.compile("[^\\w .,:;()/{}$'=@\\[\\]-]");

    private static final String TIDIED_URL =
            "This library may tidy the dot segments or unusual characters in the URL. Dashbot sends them as typed.";

    private final String commentStart;
    private final Set<String> environment = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> imports = new TreeSet<>();
    private final Set<String> helpers = new LinkedHashSet<>();

    SourceWriter(String commentStart) {
        this.commentStart = commentStart;
    }

    /** The whole source. Call it once. */
    public final String source(Program program) {
        notes.addAll(program.notes());
        if (program.call().digest().isPresent() && !answersDigest(program.call())) {
            note(
                    "This library cannot do Digest auth here, so the code sends no credentials. The code for cURL, Python or PHP can.");
        }
        if (program.call().header("Accept-Encoding").isPresent() && !decompresses()) {
            note(
                    "With an Accept-Encoding header of your own, the body may be printed compressed. Remove the header to avoid that.");
        }
        program.tokenCall().map(this::tokenFunction).ifPresent(this::define);
        String code = main(program.call());
        return opening() + comment() + "\n" + code.stripTrailing() + "\n";
    }

    public final List<String> environment() {
        return List.copyOf(environment);
    }

    public final List<String> notes() {
        return List.copyOf(notes);
    }

    /** What to install, and how to run the program. */
    abstract String usage();

    /** All that follows the comment. It asks for {@link #imports} and {@link #helpers} last. */
    abstract String main(Call call);

    /** Defines what {@link #accessToken} calls. */
    abstract String tokenFunction(Call call);

    abstract String literal(String text);

    /** An expression for an environment variable, which ends the program if that is unset or empty. */
    abstract String input(String name);

    abstract String encode(Value.Encoding encoding, String expression);

    String accessToken() {
        return "fetchToken()";
    }

    /** Of two or more expressions. */
    String concatenate(List<String> expressions) {
        return String.join(" + ", expressions);
    }

    String opening() {
        return "";
    }

    boolean answersDigest(Call call) {
        return false;
    }

    /** Whether the library unpacks a response even if the request has its own Accept-Encoding. */
    boolean decompresses() {
        return false;
    }

    final String text(Value value) {
        List<String> expressions = value.pieces().stream().map(this::expression).toList();
        if (expressions.size() > 1) {
            return concatenate(expressions);
        }
        return expressions.isEmpty() ? literal("") : expressions.get(0);
    }

    /** An expression that a method can be called on, where concatenation is an operator. */
    final String operand(Value value) {
        return value.pieces().size() > 1 ? "(" + text(value) + ")" : text(value);
    }

    final String chunk(Chunk chunk, Function<Value, String> ofText, UnaryOperator<String> ofPath) {
        return chunk instanceof Chunk.File file
                ? ofPath.apply(literal(file.path()))
                : ofText.apply(((Chunk.Text) chunk).value());
    }

    final void note(String note) {
        notes.add(note);
    }

    final void use(String... names) {
        imports.addAll(List.of(names));
    }

    final void define(String helper) {
        helpers.add(helper.stripTrailing());
    }

    /** Fills in a template that needs an import. */
    final String using(String name, String template, Object... values) {
        use(name);
        return Lines.fill(template, values);
    }

    /** Fills in a template that needs a helper. */
    final String calling(String helper, String template, Object... values) {
        define(helper);
        return Lines.fill(template, values);
    }

    /** A line for each import. */
    final String imports(String template) {
        return imports.stream().map(name -> Lines.fill(template, name)).collect(joining("\n"));
    }

    final String helpers(String separator) {
        return String.join(separator, helpers);
    }

    /** The blocks that are not empty, a blank line apart. */
    static String blocks(Object... blocks) {
        return Stream.of(blocks)
                .map(block -> block.toString().stripTrailing())
                .filter(block -> !block.isEmpty())
                .collect(joining("\n\n"));
    }

    /** For a library that has one value for each header. */
    final List<Call.Header> mergedHeaders(Call call) {
        return call.headersByName().stream()
                .map(same -> same.stream().reduce(this::merge).orElseThrow())
                .toList();
    }

    private Call.Header merge(Call.Header first, Call.Header next) {
        note("This library sends the repeated header " + first.name() + " as one line.");
        return new Call.Header(
                first.name(),
                first.value().plus(first.is("Cookie") ? "; " : ", ").plus(next.value()));
    }

    /** For a library that can't be kept from naming a body's type. */
    final void noteUntypedBody(Call call) {
        if (call.isUntyped()) {
            note("The request has no Content-Type, and this library may add one.");
        }
    }

    /** For a library that can't send a body with GET or HEAD. */
    final Call withoutBodyOnGet(Call call) {
        if (call.hasBody() && Set.of("GET", "HEAD").contains(call.method())) {
            note("This library can't send a body with " + call.method()
                    + ", so the body is left out. The code for cURL or Go sends it.");
            return call.withoutBody();
        }
        return call;
    }

    final void noteHeadersBeyondAscii(Call call) {
        call.headers().stream()
                .filter(header -> !header.value().isAscii())
                .forEach(header -> note(
                        "This library may change or refuse the header " + header.name() + ", which is not ASCII."));
    }

    /** For a library that refuses what RFC 3986 doesn't allow in a path, and perhaps in a query. */
    final Value regularUrl(Call call, boolean isStrictInQuery) {
        Value regular = Urls.regular(call.url(), isStrictInQuery);
        if (!regular.equals(call.url())) {
            note(
                    "Characters that the standard does not allow in a URL are percent-encoded. Dashbot sends them as typed.");
        }
        if (Urls.hasDotSegment(call.url())) {
            note(TIDIED_URL);
        }
        return regular;
    }

    /** For a library that takes any URL, but may tidy it. */
    final Value parsedUrl(Call call) {
        if (Urls.hasDotSegment(call.url()) || !Urls.regular(call.url(), true).equals(call.url())) {
            note(TIDIED_URL);
        }
        return call.url();
    }

    private String expression(Value.Piece piece) {
        if (piece instanceof Value.Literal literal) {
            return literal(literal.text());
        } else if (piece instanceof Value.Input input) {
            environment.add(input.name());
            return input(input.name());
        } else if (piece instanceof Value.Encoded encoded) {
            return encode(encoded.encoding(), text(encoded.value()));
        }
        return accessToken();
    }

    private String comment() {
        List<String> remarks = new ArrayList<>();
        if (!environment.isEmpty()) {
            remarks.add("Set in the environment: " + String.join(", ", environment) + ".");
        }
        remarks.addAll(notes);
        StringBuilder comment = new StringBuilder();
        usage().lines()
                .forEach(line ->
                        comment.append(commentStart).append(' ').append(line).append('\n'));
        if (!remarks.isEmpty()) {
            // Python and Ruby read an encoding from a comment in the first two lines, so no user's text gets there.
            comment.append(commentStart).append('\n');
        }
        remarks.forEach(
                remark -> comment.append(wrap(UNSAFE_IN_COMMENT.matcher(remark).replaceAll("_"))));
        return comment.toString();
    }

    private String wrap(String remark) {
        StringBuilder wrapped = new StringBuilder(commentStart);
        int lineStart = 0;
        for (String word : remark.split(" ", -1)) {
            if (wrapped.length() - lineStart + word.length() >= COMMENT_WIDTH) {
                lineStart = wrapped.append('\n').length();
                wrapped.append(commentStart);
            }
            wrapped.append(' ').append(word);
        }
        return wrapped.append('\n').toString();
    }
}
