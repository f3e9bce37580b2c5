package dev.dashbot.codegen.call;

import dev.dashbot.base.Problem;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in a request's variables, and swaps its credentials for markers of environment variables unless they go inline. */
final class Credentials {
    /** Beside a secret variable, less than this is a prefix or a separator, and no credential of its own. */
    private static final int MAX_AFFIX_LENGTH = 7;

    /** In a name, a shorter credential is a coincidence. */
    private static final int MIN_LENGTH_IN_NAME = 12;

    private static final int NAME_REACH = 80;
    private static final Pattern NAME_BEFORE =
            Pattern.compile("([A-Za-z][\\w.-]*+)]?\\\\?[\"']?\\s*+[:=>]\\s*+\\\\?[\"']?(?:[A-Za-z]++ )?$");

    private final Markers markers;
    private final Masker masker;
    private final boolean isInline;
    private final InputNames names = new InputNames();
    private final Filler real;
    private final Filler filler;
    private final Map<String, String> secretByMarker = new HashMap<>();
    private final Map<String, String> variableByValue = new HashMap<>();
    private final Map<String, Value> inputByVariable = new HashMap<>();

    Credentials(Variables variables, Masker masker, boolean isInline, Markers markers) {
        this.markers = markers;
        this.masker = masker;
        this.isInline = isInline;
        real = new Filler(variables);
        List<Variable> marked = new ArrayList<>();
        for (Variable variable : variables.effective().values()) {
            variableByValue.putIfAbsent(variable.value(), variable.name());
            marked.add(variable.secret() && !isInline ? variable.withValue(markerOf(variable)) : variable);
        }
        filler = new Filler(Variables.of(marked));
    }

    boolean areInline() {
        return isInline;
    }

    /** Leaves markers for secret variables, which only this class can read: the result goes to one of its methods. */
    Filler filler() {
        return filler;
    }

    /** A filled text as the sender would have it. */
    String reveal(String filled) {
        return markers.replace(filled, marker -> real.fill("{{" + secretByMarker.get(marker) + "}}"));
    }

    /** Hides a field that is a credential as a whole. */
    String hideAll(String hint, String filled) {
        if (isInline || filled.isEmpty()) {
            return filled;
        }
        String rest = markers.replace(filled, marker -> "").replaceAll("\\{\\{[^{}]*}}", "");
        boolean isOfVariables = rest.length() < filled.length() && rest.length() <= MAX_AFFIX_LENGTH;
        return isOfVariables
                ? readingUnknown(hide("", filled, Syntax.PLAIN))
                : markers.mark(input(reveal(filled), hint));
    }

    /** Hides the credentials in a filled text. The name is that of its header, parameter or field, or empty. */
    String hide(String name, String filled, Syntax syntax) {
        if (isInline) {
            return filled;
        }
        BitSet quoted = syntax.quoted(filled);
        StringBuilder hidden = new StringBuilder();
        int done = 0;
        for (Masker.Found found : places(name, filled)) {
            String spelling = filled.substring(found.start(), found.end());
            String variable = secretByMarker.get(spelling);
            Optional<Value.Encoding> spelt =
                    spelling.equals(found.value()) ? Optional.empty() : Syntax.between(found.value(), spelling);
            String value = reveal(spelt.isPresent() ? found.value() : spelling);
            Value input = variable == null ? input(value, hint(name, filled, found.start())) : variable(variable);
            Value encoded = spelt.or(() -> syntax.encodingOf(value, quoted.get(found.start())))
                    .map(input::encoded)
                    .orElse(input);
            hidden.append(filled, done, found.start()).append(markers.mark(encoded));
            done = found.end();
        }
        String result = hidden.append(filled, done, filled.length()).toString();
        return CredentialNames.isCredential(name) ? readingUnknown(result) : result;
    }

    /** For a hidden text that the sender is about to encode: the program does the same to its inputs. */
    String encoding(Value.Encoding encoding, String hidden) {
        return markers.replace(
                hidden, marker -> markers.mark(markers.read(marker).encoded(encoding)));
    }

    /** Has the program read the variables that have no value, where sending their names would be of no use. */
    String readingUnknown(String hidden) {
        return Pattern.compile("\\{\\{([^{}\"\\n]{1,256})}}")
                .matcher(hidden)
                .replaceAll(found -> markers.mark(variable(found.group(1).strip())));
    }

    /** The variables that have no value, and are sent as typed. */
    List<String> unknown() {
        return filler.unknown().stream()
                .filter(name -> !inputByVariable.containsKey(name))
                .toList();
    }

    /** A marker for something that only the user can supply. */
    String ask(String name) {
        return markers.mark(Value.of(new Value.Input(names.fresh(name))));
    }

    /** Checks a filled text that has to be a literal in the code. */
    String fixed(String what, String filled) {
        boolean isSecret = !isInline
                && (markers.areIn(filled)
                        || masker.locate("", filled).stream()
                                .anyMatch(found -> found.value().length() >= MIN_LENGTH_IN_NAME));
        if (isSecret) {
            throw Problem.invalid(
                    "secret_in_name",
                    "A credential stands in %s, which the code can't take from the environment. Move it to a value, or ask for the code with credentials."
                            .formatted(what));
        }
        return filled;
    }

    /** What the masker finds, and the secret variables outside of that, in order. */
    private List<Masker.Found> places(String name, String filled) {
        NavigableMap<Integer, Masker.Found> places = new TreeMap<>();
        for (MatchResult marker : markers.findIn(filled)) {
            places.put(marker.start(), new Masker.Found(marker.start(), marker.end(), marker.group()));
        }
        for (Masker.Found found : masker.locate(name, filled)) {
            String spelling = filled.substring(found.start(), found.end());
            String rest = markers.replace(spelling, marker -> "");
            boolean cutsMarker = isInside(places, found.start()) || isInside(places, found.end());
            if (!cutsMarker && (rest.equals(spelling) || rest.length() > MAX_AFFIX_LENGTH)) {
                places.subMap(found.start(), found.end()).clear();
                places.put(found.start(), found);
            }
        }
        return List.copyOf(places.values());
    }

    private static boolean isInside(NavigableMap<Integer, Masker.Found> places, int index) {
        Map.Entry<Integer, Masker.Found> before = places.lowerEntry(index);
        return before != null && before.getValue().end() > index;
    }

    private String markerOf(Variable secret) {
        String marker = markers.mark(Value.EMPTY);
        secretByMarker.put(marker, secret.name());
        return marker;
    }

    private Value variable(String name) {
        return inputByVariable.computeIfAbsent(name, key -> Value.of(new Value.Input(names.fresh(name))));
    }

    private Value input(String value, String hint) {
        String variable = variableByValue.get(value);
        return variable == null ? Value.of(new Value.Input(names.of(value, hint))) : variable(variable);
    }

    /** The name just before the credential, else that of its row. A name that is itself a credential would leak. */
    private String hint(String name, String text, int start) {
        Matcher before = NAME_BEFORE.matcher(text).region(Math.max(0, start - NAME_REACH), start);
        String hint = before.find() ? before.group(1) : name;
        if (markers.areIn(hint)
                || hint.matches(".*\\d{2}.*")
                || !masker.locate("", hint).isEmpty()) {
            return "secret";
        }
        return hint.equalsIgnoreCase("Authorization") ? "token" : hint;
    }
}
