package dev.dashbot.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Percent;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The credentials around one piece of work. It learns them from variables, requests, responses and text, so that a
 * {@link Masker} finds them wherever else they turn up. Not for several threads.
 */
public final class Secrets {
    /** What people see in a credential's place. */
    public static final String MASK = "••••••";

    private static final Pattern BASIC = Pattern.compile("(?i)\\s*basic +([A-Za-z0-9+/]+=*)\\s*");

    /** As much as an exchange shows. Further into a body, a credential is still masked where it stands. */
    private static final int LEARNT_LENGTH = 2 * 1024 * 1024;

    /** Of a long list of keys, the rest are masked only where they stand. */
    private static final int LEARNT_FROM_RESPONSE = 100;

    /** What has been learnt, and from which variables and scripts, so that none is searched twice. */
    private record Memory(KnownValues known, Set<Variable> variables, Set<String> scripts) {}

    private final Memory memory;
    private final KnownValues known;
    private final Variables variables;
    private final Filler filler;

    public Secrets(Variables variables) {
        this(variables, new Memory(new KnownValues(), new HashSet<>(), new HashSet<>()));
    }

    private Secrets(Variables variables, Memory memory) {
        this.memory = memory;
        this.variables = variables;
        known = memory.known();
        filler = new Filler(variables);
        List<Variable> all = variables.all();
        for (Variable variable : all) {
            if (!memory.variables().contains(variable) || variable.value().contains("{{")) {
                learn(variable);
            }
        }
        memory.variables().clear();
        memory.variables().addAll(all);
    }

    /** The same credentials, with those of other variables. What either learns from now on, both know. */
    public Secrets under(Variables others) {
        return others.equals(variables) ? this : new Secrets(others, memory);
    }

    /** Takes the value as a secret, in plain and in Base64. */
    public void learnValue(String value) {
        for (String spelling : List.of(value, value.strip(), filler.fillIfPossible(value))) {
            known.add(spelling);
        }
        if (value.length() >= 6 && !Span.isHarmless(value)) {
            // Within a longer text, Base64 spells it in one of three ways, less the characters that it shares.
            known.add(base64(value));
            for (int shift = 0; shift < 3 && value.length() >= 12; shift++) {
                String shifted = base64(" ".repeat(shift) + value);
                known.add(shifted.substring(shift == 0 ? 0 : shift + 1, shifted.length() - 1));
            }
        }
    }

    public void learn(Variable variable) {
        if (variable.secret()) {
            learnValue(variable.value());
        }
        learnRows(List.of(Row.of(variable.secret() ? "secret" : variable.name(), variable.value())));
    }

    /** Learns from every part of the request, disabled rows included. */
    public void learn(Request request) {
        learnTemplate(request.url());
        Target.tryParse(filler.fillIfPossible(request.url()))
                .map(Target::userAuth)
                .ifPresent(this::learn);
        learnRows(request.pathParams());
        learnRows(request.params());
        learnRows(request.headers());
        learn(request.auth());
        learnScript(request.preRequestScript());
        learnScript(request.postResponseScript());
        if (request.body() instanceof Body.Text body) {
            learnTemplate(body.text());
        } else if (request.body() instanceof Body.Form form) {
            learnRows(form.fields());
        } else if (request.body() instanceof Body.Multipart multipart) {
            learnRows(multipart.parts().stream()
                    .map(part -> Row.of(part.name(), part.value()))
                    .toList());
        } else if (request.body() instanceof Body.GraphQl operation) {
            learnTemplate(operation.query());
            learnTemplate(operation.variables());
        }
    }

    public void learn(Auth auth) {
        for (String secret : auth.secrets()) {
            learnRows(List.of(Row.of("secret", secret)));
        }
        if (auth instanceof Auth.Basic && auth.mapTexts(filler::fillIfPossible) instanceof Auth.Basic basic) {
            known.add(base64(basic.username() + ":" + basic.password()));
        }
    }

    /** A response is other people's data, so a plain word in it is masked only where it stands. */
    public void learn(Exchange.Response response) {
        Stream<Span> inHeaders = response.headers().stream()
                .flatMap(header -> SecretFinder.inValue(header.name(), header.value()).stream());
        learnSpans(Stream.concat(inHeaders, SecretFinder.inText(response.body()).stream())
                .filter(span -> KnownValues.isDistinctive(span.value()))
                .limit(LEARNT_FROM_RESPONSE)
                .toList());
    }

    public void learnRows(List<Row> rows) {
        for (Row row : rows) {
            String value = filler.fillIfPossible(row.value());
            learnSpans(SecretFinder.inValue(filler.fillIfPossible(row.name()), value));
            Matcher basic = BASIC.matcher(value);
            if (basic.matches()) {
                learnBasicCredentials(basic.group(1));
            }
        }
    }

    public void learnText(String text) {
        learnSpans(SecretFinder.inText(text.substring(0, Math.min(text.length(), LEARNT_LENGTH))));
    }

    /** The credentials that a response repeats or issues. They are kept with it, since the request may have others later. */
    public Set<String> echoedIn(Exchange.Response response) {
        learn(response);
        return Stream.concat(
                        Stream.of(response.statusText(), response.body()),
                        response.headers().stream().map(Row::value))
                .flatMap(text -> known.findIn(text).stream())
                .map(Span::value)
                .collect(toSet());
    }

    /** What has been learnt, less what ordinary text could hold by chance. */
    public Set<String> distinctive() {
        return known.distinctive();
    }

    /** Whether the value is one of the {@link #distinctive} ones, alone or after a word such as "Bearer". */
    public boolean isCredential(String value) {
        return Stream.of(value, value.substring(value.indexOf(' ') + 1))
                .anyMatch(text -> known.contains(text) && KnownValues.isDistinctive(text));
    }

    /** Takes values that {@link #distinctive} gave, in the spellings that they have. */
    public void adopt(Set<String> values) {
        values.forEach(known::add);
    }

    /** Masks for people. It sees what is learnt later too. */
    public Masker masker() {
        return new Masker(known, (value, spelling) -> MASK);
    }

    /**
     * Masks a credential that is quoted only up to an ellipsis, as a failed assertion does with a long text. Not for text
     * from an agent, which could so guess a credential letter by letter.
     */
    public String maskCutShort(String text) {
        return text.contains("…") || text.contains("...") ? known.replaceCutShort(text, MASK) : text;
    }

    /** Masks for a model, in a way that can be reversed. */
    public Placeholders placeholders() {
        Map<String, Variable> effective = variables.effective();
        Map<String, String> variableByValue = new HashMap<>();
        effective.values().forEach(variable -> variableByValue.put(variable.value(), variable.name()));
        return new Placeholders(known, variableByValue, effective.keySet());
    }

    /** Learns from a request under variables other than those that this began with, and from those variables. */
    public void learn(Request request, Variables others) {
        under(others).learn(request);
    }

    private void learnScript(String script) {
        if (memory.scripts().add(script)) {
            learnSpans(ScriptSecrets.find(script));
        }
    }

    private void learnTemplate(String text) {
        learnText(filler.fillIfPossible(text));
    }

    private void learnSpans(List<Span> spans) {
        for (Span span : spans) {
            if (span.spreads()) {
                learnValue(span.value());
                known.add(Percent.decodeForm(span.value()));
            }
        }
    }

    private void learnBasicCredentials(String encoded) {
        try {
            String pair = new String(Base64.getDecoder().decode(encoded), UTF_8);
            String[] parts = pair.split(":", 2);
            new Auth.Basic(parts[0], parts.length > 1 ? parts[1] : "").secrets().forEach(known::add);
        } catch (IllegalArgumentException notBase64) {
            known.add(encoded);
        }
    }

    private static String base64(String text) {
        return Base64.getEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }
}
