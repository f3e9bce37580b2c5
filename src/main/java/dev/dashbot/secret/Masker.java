package dev.dashbot.secret;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Replaces credentials: the values that its {@link Secrets} have learnt, and whatever looks like one where it stands. */
public final class Masker {
    /** Enough for any error message worth reading. */
    private static final int QUOTE_LENGTH = 300;

    /** Gives what stands in for a credential, from its value and the way that the text spells it. */
    interface StandIn {
        String of(String value, String spelling);
    }

    /** A credential's place in a text, which may spell its value with escapes. */
    public record Found(int start, int end, String value) {}

    /** A part of a text, by its offsets. */
    public record Stretch(int start, int end) {}

    private static final int MAX_LENGTH = 400_000;

    /** Longer than any credential with its name. */
    private static final int MARGIN = 16_000;

    private final KnownValues known;
    private final StandIn standIn;
    private final StandIn standInInScript;
    private final String publicText;

    Masker(KnownValues known, StandIn standIn) {
        this(known, standIn, standIn, "");
    }

    Masker(KnownValues known, StandIn standIn, StandIn standInInScript) {
        this(known, standIn, standInInScript, "");
    }

    private Masker(KnownValues known, StandIn standIn, StandIn standInInScript, String publicText) {
        this.known = known;
        this.standIn = standIn;
        this.standInInScript = standInInScript;
        this.publicText = publicText;
    }

    /**
     * A masker that spares what only looks like a credential and comes from this text. A model has seen no credential,
     * so a token that it writes is made up, and the user should see that before applying it.
     */
    public Masker sparing(String publicText) {
        return new Masker(known, standIn, standInInScript, publicText);
    }

    /** Of a text that is longer than any prompt or card has room for, the middle is left out. */
    public String mask(String text) {
        if (text.length() <= MAX_LENGTH) {
            return excerpt(text, 0, text.length());
        }
        int tail = text.length() - MAX_LENGTH / 2;
        return excerpt(text, 0, MAX_LENGTH / 2)
                + Texts.leftOut(tail - MAX_LENGTH / 2)
                + excerpt(text, tail, text.length());
    }

    /** Masks only the values that were learnt, and nothing that merely looks like a credential. */
    public String maskKnown(String text) {
        return sparing(text).mask(text);
    }

    /** Masks the stretch from {@code start} to {@code end}. A credential that reaches into it is masked whole. */
    public String excerpt(String text, int start, int end) {
        int offset = Math.max(0, start - MARGIN);
        String around = text.substring(offset, Math.min(text.length(), end + MARGIN));
        return replace(around, SecretFinder.inText(around), start - offset, end - offset);
    }

    /** As {@link #excerpt} for each stretch, in the text's order. Those that lie close together are searched once. */
    public List<String> excerpts(String text, List<Stretch> stretches) {
        List<String> masked = new ArrayList<>();
        while (masked.size() < stretches.size()) {
            int first = masked.size();
            int last = first;
            while (last + 1 < stretches.size()
                    && stretches.get(last + 1).start() - stretches.get(last).end() < MARGIN) {
                last++;
            }
            int offset = Math.max(0, stretches.get(first).start() - MARGIN);
            String around = text.substring(
                    offset, Math.min(text.length(), stretches.get(last).end() + MARGIN));
            List<Span> spans = credentials(around, SecretFinder.inText(around)).toList();
            for (Stretch stretch : stretches.subList(first, last + 1)) {
                int start = stretch.start() - offset;
                List<Span> reaching =
                        spans.stream().filter(span -> span.end() > start).toList();
                masked.add(substitute(around, reaching, start, stretch.end() - offset, standIn));
            }
        }
        return masked;
    }

    /** Masks the value of a header, parameter, field or variable, whose name tells whether it is a credential. */
    public String maskValue(String name, String value) {
        List<Span> spans = NamedValues.find(name, value);
        return spans.isEmpty() ? mask(value) : replace(value, spans, 0, value.length());
    }

    /** The credentials in the whole of a value, in order and apart. The name is empty for a text that has none. */
    public List<Found> locate(String name, String text) {
        List<Span> spans = credentials(text, SecretFinder.inValue(name, text))
                .sorted(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()))
                .toList();
        List<Found> found = new ArrayList<>();
        int done = 0;
        for (Span span : spans) {
            if (span.start() >= done) {
                found.add(new Found(span.start(), span.end(), span.value()));
            } else if (span.end() > done) {
                int start = found.remove(found.size() - 1).start();
                found.add(new Found(start, span.end(), text.substring(start, span.end())));
            }
            done = Math.max(done, span.end());
        }
        return found;
    }

    /** Masks JavaScript, however long. Every line keeps its number, and code under a credential's name stays. */
    public String maskScript(String script) {
        List<Span> spans = credentials(script, ScriptSecrets.find(script))
                .flatMap(span -> span.byLine(script))
                .toList();
        return substitute(script, spans, 0, script.length(), standInInScript);
    }

    /** Outside text as inline code: masked, then shortened. */
    public String quote(String text) {
        return Markdown.code(Texts.shorten(mask(text), QUOTE_LENGTH));
    }

    /** Masks a value that is known to be a credential, however short. */
    public String maskSecret(String value) {
        return maskValue("secret", value);
    }

    public List<Row> mask(List<Row> rows) {
        return rows.stream()
                .map(row -> new Row(mask(row.name()), maskValue(row.name(), row.value()), row.enabled()))
                .toList();
    }

    public Variable mask(Variable variable) {
        return variable.withValue(
                variable.secret() ? maskSecret(variable.value()) : maskValue(variable.name(), variable.value()));
    }

    public Auth mask(Auth auth) {
        return auth.mapTexts(text -> auth.secrets().contains(text) ? maskSecret(text) : mask(text));
    }

    public Body mask(Body body) {
        if (body instanceof Body.Text text) {
            return new Body.Text(mask(text.text()));
        } else if (body instanceof Body.Form form) {
            return new Body.Form(mask(form.fields()));
        } else if (body instanceof Body.Multipart multipart) {
            return new Body.Multipart(multipart.parts().stream()
                    .map(part -> part.withValue(maskValue(part.name(), part.value())))
                    .toList());
        } else if (body instanceof Body.GraphQl operation) {
            return new Body.GraphQl(mask(operation.query()), mask(operation.variables()), operation.operationName());
        }
        return body;
    }

    public Request mask(Request request) {
        return request.toBuilder()
                .name(mask(request.name()))
                .url(mask(request.url()))
                .pathParams(mask(request.pathParams()))
                .params(mask(request.params()))
                .headers(mask(request.headers()))
                .body(mask(request.body()))
                .auth(mask(request.auth()))
                .scripts(maskScript(request.preRequestScript()), maskScript(request.postResponseScript()))
                .build();
    }

    private String replace(String text, List<Span> found, int from, int to) {
        return substitute(text, credentials(text, found).toList(), from, to, standIn);
    }

    private Stream<Span> credentials(String text, List<Span> found) {
        return Stream.concat(found.stream().filter(span -> !isPublic(span)), known.findIn(text).stream())
                .filter(span -> !isVariableName(text, span));
    }

    private static String substitute(String text, List<Span> credentials, int from, int to, StandIn standIn) {
        List<Span> spans = credentials.stream()
                .filter(span -> span.start() < to)
                .sorted(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()))
                .toList();
        StringBuilder masked = new StringBuilder();
        int done = from;
        for (Span span : spans) {
            if (span.end() > done) {
                // Where two overlap, the second stands in for its remainder alone.
                int start = Math.max(done, span.start());
                String spelling = text.substring(start, span.end());
                masked.append(text, done, start)
                        .append(standIn.of(start == span.start() ? span.value() : spelling, spelling));
                done = span.end();
            }
        }
        return masked.append(text, Math.min(done, to), to).toString();
    }

    /** A short value is in any text by chance, unless it is only a quote that ends a string in code. */
    private boolean isPublic(Span span) {
        boolean isSyntax = span.value().chars().noneMatch(Character::isLetterOrDigit);
        return (span.value().length() >= KnownValues.MIN_LENGTH || isSyntax) && publicText.contains(span.value());
    }

    /** A password "token" must not break the reference {@code {{token}}}. */
    private static boolean isVariableName(String text, Span span) {
        return text.startsWith("{{", span.start() - 2) && text.startsWith("}}", span.end());
    }
}
