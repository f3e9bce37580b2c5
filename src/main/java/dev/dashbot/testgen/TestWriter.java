package dev.dashbot.testgen;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Texts;
import dev.dashbot.contract.Contract;
import dev.dashbot.diagnose.HiddenError;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.SendRecord;
import dev.dashbot.shape.Shape;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the tests for one request. Not for several threads. */
public final class TestWriter {
    /**
     * The tests to offer.
     *
     * @param existing the names of the tests that the request has already, which are left out
     * @param notes what the user should know about them, in Markdown
     */
    public record Suite(List<TestScript> tests, List<String> existing, List<String> notes) {}

    /** Parsing more takes too much of a script's time and memory. */
    private static final long MAX_PARSED_BYTES = 12L * 1024 * 1024;

    /** Checking this many takes about a second, of the five that a script has. */
    private static final long MAX_WALKED_VALUES = 400_000;

    private static final int MAX_DEPTH = 10;

    /** As many as a reader will go through. */
    private static final int MAX_FIELDS = 250;

    private final List<TestScript> tests = new ArrayList<>();
    private final List<String> existing = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Request request;
    private final @Nullable Contract contract;
    private final Masker masker;

    public TestWriter(Request request, @Nullable Contract contract, Masker masker) {
        this.request = request;
        this.contract = contract;
        this.masker = masker;
    }

    /** Without a response, only the spec tells what to expect. */
    public Suite write(Optional<SendRecord> lastSend) {
        Exchange.Response response =
                lastSend.map(send -> send.exchange().response()).orElse(null);
        if (response == null) {
            addFromSpecAlone();
        } else if (response.status() >= 500) {
            addStatus(HeadTests.noServerError());
            notes.add("A server error is nothing to pin, so the body gets no test. Ask again once the request works.");
        } else {
            addStatus(HeadTests.status(response.status()));
            HeadTests.mediaType(HttpSyntax.mediaType(response.headers())).ifPresent(this::add);
            HeadTests.companion(response).ifPresent(this::add);
            if (!request.method().equalsIgnoreCase("HEAD")) {
                addBody(lastSend.orElseThrow(), response);
            }
            if (response.status() >= 400) {
                notes.add(
                        "These tests expect the error. If the request is meant to succeed, fix it first and ask again.");
            }
        }
        return new Suite(List.copyOf(tests), List.copyOf(existing), List.copyOf(notes));
    }

    private void addFromSpecAlone() {
        Optional<Integer> status = Stream.ofNullable(contract)
                .flatMap(spec -> spec.responses().keySet().stream())
                .filter(key -> key.matches("2\\d\\d"))
                .map(Integer::valueOf)
                .findFirst();
        addStatus(status.map(HeadTests::status).orElse(HeadTests.success()));
        status.ifPresent(code -> addContract(code, "application/json", false));
    }

    private void addBody(SendRecord send, Exchange.Response response) {
        String mediaType = HttpSyntax.mediaType(response.headers());
        if (response.size() == 0) {
            add(TextTests.empty());
            return;
        } else if (response.size() > MAX_PARSED_BYTES) {
            notes.add(
                    "At " + Texts.size(response.size())
                            + ", the body is too large for a script to read on every send. Ask for a smaller page to get a test of its shape.");
            return;
        }
        String text = response.binary() ? "" : send.text();
        boolean isJsonType = mediaType.matches(".*[/+]json");
        Optional<Shape> shape = Shape.of(text)
                .filter(found ->
                        isJsonType || (text.stripLeading().matches("(?s)[{\\[].*") && !mediaType.contains("json")));
        boolean isLarge = shape.map(TestWriter::valueCount).orElse(0L) > MAX_WALKED_VALUES;
        if (shape.isEmpty()) {
            (isJsonType ? List.of(TextTests.validJson()) : TextTests.of(text, mediaType, masker)).forEach(this::add);
            return;
        }

        boolean hidesError = HiddenError.in(response).isPresent();
        if (request.speaksGraphQl() && response.status() < 300) {
            add(TextTests.noGraphQlErrors());
        }
        if (hidesError) {
            notes.add(
                    "The body reports an error under a successful status, so its shape is not pinned. Ask again once the request works.");
        } else {
            addShape(shape.get(), isLarge);
        }
        addContract(response.status(), mediaType, isLarge);
    }

    private void addShape(Shape shape, boolean isLarge) {
        Expectation expectation = deepest(depth -> Optional.of(new Observed(masker).of(List.of(shape), "", depth)));
        boolean isAdded = add(ExpectationScript.of("Body has the expected shape", expectation, isLarge));
        if (isAdded && expectation.fieldCount() > 0) {
            notes.add(
                    "The shape test checks the types of %s%s. It pins no value, and allows more fields and any number of items."
                            .formatted(
                                    Texts.count(expectation.fieldCount(), "field"),
                                    isLarge ? ", in a sample of each long list" : ""));
        } else if (isAdded
                && shape.types().contains(Shape.Type.ARRAY)
                && shape.items().isEmpty()) {
            notes.add("The list was empty, so nothing is known of its items. Ask again when it has some.");
        }
    }

    private void addContract(int status, String mediaType, boolean isLarge) {
        Contract spec = contract;
        if (spec == null) {
            return;
        } else if (spec.response(status).isEmpty()) {
            notes.add("The spec describes no " + status + " response, so there is no test against it.");
            return;
        }
        Map<String, JsonNode> content = spec.responseContent(status);
        Contract.schemaFor(content, mediaType)
                .or(() -> content.keySet().stream()
                        .filter(type -> type.contains("json"))
                        .findFirst()
                        .map(content::get))
                .map(schema -> deepest(depth -> {
                    Specified specified = new Specified(spec.document(), masker);
                    Expectation expectation = specified.of(List.of(schema), depth);
                    return specified.wasCutShort() ? Optional.empty() : Optional.of(expectation);
                }))
                .filter(expectation -> !expectation.equals(Expectation.anything()))
                .ifPresent(expectation ->
                        add(ExpectationScript.of("Body matches the spec for " + status, expectation, isLarge)));
    }

    private static long valueCount(Shape root) {
        long count = 0;
        Deque<Shape> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Shape shape = waiting.remove();
            count += shape.count();
            waiting.addAll(shape.fields().values());
            shape.items().ifPresent(waiting::add);
            shape.entries().ifPresent(waiting::add);
        }
        return count;
    }

    /** Gives up the deepest levels first, so that every field near the top is kept. */
    private static Expectation deepest(IntFunction<Optional<Expectation>> atDepth) {
        return IntStream.iterate(MAX_DEPTH, depth -> depth >= 0, depth -> depth - 1)
                .mapToObj(atDepth)
                .flatMap(Optional::stream)
                .filter(expectation -> expectation.fieldCount() <= MAX_FIELDS)
                .findFirst()
                .orElse(Expectation.anything());
    }

    private void addStatus(TestScript test) {
        if (HeadTests.checksStatus(request.postResponseScript())) {
            existing.add("the status");
        } else {
            add(test);
        }
    }

    private boolean add(TestScript test) {
        if (test.isIn(request.postResponseScript())) {
            existing.add("“" + test.name() + "”");
            return false;
        }
        return tests.add(test);
    }
}
