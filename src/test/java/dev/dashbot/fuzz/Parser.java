package dev.dashbot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.dashbot.assistant.envelope.EnvelopeReader;
import dev.dashbot.assistant.envelope.ExplanationStream;
import dev.dashbot.auth.Signer;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.imports.Importers;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.services.Formats;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Dashbot's own parsers, each with what must hold for any input. Refusing one with a {@link Problem} is always right. */
enum Parser {
    CURL(Parser::imports, () -> Seeds.files("curl/cases", ".txt")),
    /** JSON and YAML as text, on their way to the importers. */
    DOCUMENTS(Parser::imports, Seeds::documents),
    /** The importers themselves: the input says how to damage the tree of a good document. */
    IMPORTERS(input -> imports(Damage.document(input)), Damage::seeds),
    ENVELOPE(
            Parser::streams,
            () -> Seeds.texts(
                    "{\"explanation\":\"Caf\\u00e9 \\ud83d\\ude00\\n\",\"actions\":[{\"action\":\"add_header\",\"target\":\"httpRequestModel\",\"field\":\"A\",\"value\":\"1\"}]}",
                    "{\"explanation\":\"Half of a pair: \\ud83d\"}",
                    "<think>{\"explanation\":\"no\"}</think>```json\n{'actions':[],\"explanation\":\"😀\",}\n```")),
    VARIABLES(Parser::fills, () -> Seeds.texts("{{a}}/{{ b }}/{{$guid}}\n{{b}}{{c}}\n{{{{c}}}}\na", "{{{a}}}\n{{a}}")),
    DIGEST(
            Parser::answers,
            () -> Seeds.texts(
                    "Digest realm=\"a \\\"b\\\"\", nonce=\"n\", qop=\"auth,auth-int\", algorithm=SHA-256-sess, opaque=o, stale=true",
                    "Basic realm=x, Digest nonce=n, qop=auth, charset=UTF-8, userhash=true\nDigest algorithm=MD5, nonce=\"\""));

    private static final Importers FORMATS = Formats.all();
    private static final EnvelopeReader ENVELOPES = new EnvelopeReader();

    @SuppressWarnings("ImmutableEnumChecker") // Neither function has state.
    private final Consumer<byte[]> rule;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Supplier<List<byte[]>> seeds;

    Parser(Consumer<byte[]> rule, Supplier<List<byte[]>> seeds) {
        this.rule = rule;
        this.seeds = seeds;
    }

    void check(byte[] input) {
        try {
            rule.accept(input);
        } catch (Problem refusal) {
            assertThat(refusal.detail()).isNotBlank().hasSizeLessThan(2000);
        }
    }

    List<byte[]> seeds() {
        return seeds.get();
    }

    /** What is imported can be stored, and read again. */
    private static void imports(byte[] input) {
        for (Request request :
                FORMATS.read(Source.of(input, "", Neighbours.NONE)).requests()) {
            String stored = Json.write(request);
            assertThatCode(() -> Json.read(stored, Request.class)).doesNotThrowAnyException();
        }
    }

    /** How a reply is cut into pieces changes nothing, and no piece ends in half a character. */
    private static void streams(byte[] input) {
        String reply = new String(input, UTF_8);
        StringBuilder atOnce = new StringBuilder();
        new ExplanationStream(atOnce::append).accept(reply);
        List<String> pieces = new ArrayList<>();
        ExplanationStream stream = new ExplanationStream(pieces::add);
        reply.chars().forEach(character -> stream.accept(String.valueOf((char) character)));
        assertThat(String.join("", pieces)).isEqualTo(atOnce.toString());
        assertThat(pieces)
                .noneMatch(piece -> piece.isEmpty() || Character.isHighSurrogate(piece.charAt(piece.length() - 1)));
        ENVELOPES.read(reply);
    }

    /** The first line is a text, and the others are the values of a, b and c. */
    private static void fills(byte[] input) {
        String[] lines = new String(input, UTF_8).split("\n", 4);
        List<Variable> variables = IntStream.range(1, lines.length)
                .mapToObj(line -> Variable.of(Character.toString('a' + line - 1), lines[line]))
                .toList();
        assertThat(Filler.rename(lines[0], Map.of())).isEqualTo(lines[0]);
        if (!lines[0].contains("$")) {
            assertThat(new Filler(Variables.of(List.of())).fillIfPossible(lines[0]))
                    .isEqualTo(lines[0]);
        }
        new Filler(Variables.of(variables)).fill(lines[0]);
    }

    /** Each line is a header. A server's text can't add a line to the answer. */
    private static void answers(byte[] input) {
        List<Row> headers = new String(input, UTF_8)
                .lines()
                .map(line -> Row.of("WWW-Authenticate", line))
                .toList();
        Outgoing request = new Outgoing("POST", Target.parse("http://shop.example/a"), List.of(), input);
        Signer.of(Auth.Digest.of("ann", "open sesame"))
                .answer(request, headers)
                .ifPresent(answer -> assertThat(answer.header("Authorization").orElseThrow())
                        .startsWith("Digest ")
                        .doesNotContain("\r", "\n", "open sesame"));
    }
}
