package dev.dashbot.testgen;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes an expectation of the body as a test that needs nothing outside itself. */
final class ExpectationScript {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_$][\\w$]*");

    private final Set<Helper> used = new TreeSet<>(Set.of(Helper.WRONG));
    private final boolean samplesLists;

    private ExpectationScript(boolean samplesLists) {
        this.samplesLists = samplesLists;
    }

    /** With {@code samplesLists}, a long list is checked at about 2,000 places. */
    static TestScript of(String name, Expectation expectation, boolean samplesLists) {
        ExpectationScript script = new ExpectationScript(samplesLists);
        String expected = script.write(expectation);
        return TestScript.of(name, """
                const expected = %s;
                const problem = expected(ad.response.json());
                if (problem) ad.expect.fail(`body${problem}`);

                // Each check gives "" for a good value, and otherwise what is wrong.
                %s""".formatted(
                expected, script.used.stream().map(helper -> helper.source).collect(joining("\n"))));
    }

    private String write(Expectation expectation) {
        if (expectation instanceof Expectation.Plain plain) {
            return use(plain.helper());
        } else if (expectation instanceof Expectation.Valued valued) {
            return call(valued.helper(), valued.values().stream().map(ExpectationScript::literal));
        } else if (expectation instanceof Expectation.Nested nested) {
            return call(nested.helper(), nested.parts().stream().map(this::write));
        }
        String fields = ((Expectation.Fields) expectation)
                .fields().entrySet().stream()
                        .map(field -> (key(field.getKey()) + ": " + write(field.getValue()) + ",").indent(2))
                        .collect(joining());
        return use(Helper.OBJECT) + (fields.isEmpty() ? "({})" : "({\n" + fields + "})");
    }

    private String call(Helper helper, Stream<String> arguments) {
        return use(helper) + arguments.collect(joining(", ", "(", ")"));
    }

    private String use(Helper helper) {
        Helper chosen = helper == Helper.LIST && samplesLists ? Helper.SAMPLED_LIST : helper;
        used.add(chosen);
        return chosen.function;
    }

    /** Only in brackets is {@code __proto__} a key like any other. */
    private static String key(String name) {
        if (name.equals("__proto__")) {
            return "[" + TestScript.quote(name) + "]";
        }
        return IDENTIFIER.matcher(name).matches() ? name : TestScript.quote(name);
    }

    private static String literal(JsonNode value) {
        return value.isTextual() ? TestScript.quote(value.asText()) : value.toString();
    }
}
