package dev.dashbot.imports.curl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Generated requests, quoted as commands, reach a server from Dashbot as they do from real curl. */
class CurlPropertyTest {
    private static final String SCRAPS =
            "a·Z·7· ·'·\"·\\·$·$HOME·`·!·&·=·+·%·%20·%2f·;·,·:·@·<·>·|·#·*·~·^·(·)·{·}·[·]·-·/·é·“·’·–·\u00A0·😀";

    private CurlOracle oracle;

    @BeforeProperty
    void start() throws IOException {
        oracle = new CurlOracle();
    }

    @AfterProperty
    void stop() throws IOException {
        oracle.close();
    }

    @Property(seed = "20260102", tries = 400, edgeCases = EdgeCasesMode.NONE)
    void sendsWhatCurlSends(
            @ForAll("targets") String target, @ForAll("options") List<String> options, @ForAll Quoting quoting)
            throws Exception {
        CurlOracle.assumeInstalled();
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("--globoff", "http://" + oracle.host() + target));
        String paste = quoting.command(arguments);
        String script = quoting.isBash() ? paste : Quoting.SINGLE_QUOTES.command(arguments);

        assertThat(oracle.sentByDashbot(paste)).as(paste).isEqualTo(oracle.sentByCurl(script));
    }

    @Provide
    Arbitrary<String> targets() {
        Arbitrary<String> path = joined("/·/·a·b1·.·..·%2F·%41·;v=1·:·@·+·,·'·~·(x)", 6);
        Arbitrary<String> query = joined("a=1·b=·&·&·=·c·%20·+·%2C·%ff·[0]·/·?·'·$x·#", 6);
        return Combinators.combine(path, query.optional())
                .as((segments, fields) ->
                        "/" + segments + fields.map(text -> "?" + text).orElse(""));
    }

    @Provide
    Arbitrary<List<String>> options() {
        Arbitrary<List<String>> method =
                option(Arbitraries.of("GET", "POST", "PUT", "DELETE", "purge"), "-X", "--request");
        return Combinators.combine(repeated(method, 1), repeated(headers(), 4), repeated(auth(), 1), bodies())
                .as((first, second, third, fourth) -> flatten(List.of(first, second, third, fourth)));
    }

    private static Arbitrary<List<String>> headers() {
        Arbitrary<String> value = joined(SCRAPS, 6).map(text -> "v" + text + ".");
        Arbitrary<String> header = Combinators.combine(
                        Arbitraries.of("X-One: ", "x-one:", "Accept: ", "Cookie: "), value)
                .as(String::concat);
        return Arbitraries.oneOf(
                option(header, "-H", "--header"),
                option(Arbitraries.of("X-Empty;", "X-Removed:"), "-H"),
                option(value, "-A", "--user-agent", "-e"),
                Arbitraries.of("-s", "-sSk", "--compressed", "-L", "--http1.1").map(List::of));
    }

    private static Arbitrary<List<String>> auth() {
        return Arbitraries.oneOf(
                option(joined(SCRAPS, 5).map(password -> "ann:" + password), "-u", "--user"),
                option(joined("a·B·9·.·-·_", 5).map(token -> "t" + token), "--oauth2-bearer"));
    }

    /** Every value starts with a name, so that curl never takes it for a file. */
    private static Arbitrary<List<String>> bodies() {
        Arbitrary<String> field = Combinators.combine(
                        Arbitraries.of("a=", "b[]=", "c_d="), joined(SCRAPS + "·\n·\t", 6))
                .as(String::concat);
        Arbitrary<String> part = Combinators.combine(
                        Arbitraries.of("p=x", "p= x", "p=\""),
                        joined(SCRAPS, 5),
                        Arbitraries.of("", "\"", ";type=a/b", ";filename=f.png"))
                .as((start, text, end) -> start + text + end);
        Arbitrary<List<String>> data = option(field, "-d", "--data-raw", "--data-binary", "--data-urlencode", "--json");
        return Arbitraries.oneOf(
                repeated(data, 3),
                repeated(option(field, "--data-urlencode"), 3).map(words -> flatten(List.of(List.of("-G"), words))),
                repeated(option(field, "--url-query"), 2),
                repeated(Arbitraries.oneOf(option(part, "-F"), option(field, "--form-string")), 3));
    }

    private static Arbitrary<List<String>> option(Arbitrary<String> values, String... spellings) {
        return Combinators.combine(Arbitraries.of(spellings), values).as((option, value) -> List.of(option, value));
    }

    private static Arbitrary<List<String>> repeated(Arbitrary<List<String>> option, int maxCount) {
        return option.list().ofMaxSize(maxCount).map(CurlPropertyTest::flatten);
    }

    private static Arbitrary<String> joined(String scraps, int maxCount) {
        return Arbitraries.of(scraps.split("·", -1)).list().ofMaxSize(maxCount).map(chosen -> String.join("", chosen));
    }

    private static List<String> flatten(List<List<String>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
