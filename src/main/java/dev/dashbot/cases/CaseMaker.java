package dev.dashbot.cases;

import static java.util.stream.Collectors.toSet;

import dev.dashbot.contract.Contract;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the cases for one request. It sends nothing. */
public final class CaseMaker {
    /** As many as people read before they run them. */
    private static final int MAX_CASES = 12;

    private static final int MIN_CASES = 3;
    private static final int MAX_OF_A_GROUP = 3;
    private static final String ESSENTIAL = ".*(?:name|title|e-?mail|password)|query|text|message|content";

    /** A change of the body would be lost. */
    private static final Pattern SETS_BODY =
            Pattern.compile("request\\s*\\.\\s*body\\s*(?:\\.\\s*(?:set|update)\\s*\\(|(?:\\.\\s*raw\\s*)?=(?!=))");

    private final Request request;
    private final Credentials credentials;
    private final Expected expected;
    private final ValueCases values;
    private final List<Slot> slots = new ArrayList<>();
    private final boolean hasScriptedBody;

    /** {@code worked} is the status with which the API last accepted the request. */
    public CaseMaker(
            Request original,
            Auth inherited,
            Variables variables,
            @Nullable Contract contract,
            Optional<Integer> worked) {
        request = original.toBuilder().scripts(original.preRequestScript(), "").build();
        credentials = new Credentials(request, inherited);
        expected = Expected.of(request, worked, contract);
        values = new ValueCases(expected);
        hasScriptedBody = SETS_BODY.matcher(request.preRequestScript()).find();
        Filler filler = new Filler(variables);
        if (!hasScriptedBody) {
            slots.addAll(new BodySlots(request, filler, contract).all());
        }
        slots.addAll(new UrlSlots(request, filler, contract).all());
    }

    public List<Case> cases() {
        List<Case> cases = new ArrayList<>(pick(groups()));
        spares().limit(Math.max(0, MIN_CASES - 1 - cases.size())).forEach(cases::add);
        // Once the thing is deleted, every other case would get 404.
        cases.add(isDelete() ? cases.size() : 0, expected.valid("The request as it is", request));
        return cases;
    }

    private List<Stream<Case>> groups() {
        Predicate<Slot> isField = Slot::isInBody;
        Predicate<Slot> isId = slot -> slot.place() == Slot.Place.PATH;
        // Without a filter that it can read, a request may change or delete far more than was meant.
        Predicate<Slot> isParameter = slot -> !isField.test(slot) && !isId.test(slot) && isReadOnly();
        Predicate<Slot> isSafe = isField.and(slot -> !isDelete()).or(isParameter);
        Predicate<Slot> isDescribed = slot -> isSafe.test(slot) || (slot.isRequired() && !isDelete());
        return List.of(
                credentials.areSent()
                        ? Stream.of(expected.unauthorised("No credentials", credentials.removed()))
                        : Stream.empty(),
                credentials.areSent()
                        ? Stream.of(expected.unauthorised("Wrong credentials", credentials.wrong()))
                        : Stream.empty(),
                each(isDescribed.and(isField), slot -> values.missing(slot, isLikelyRequired(slot))),
                each(isDescribed.and(isField), values::wrongType),
                hasScriptedBody ? Stream.empty() : brokenBody(),
                each(isDescribed, values::pastBounds),
                each(isDescribed, values::outsideEnum),
                each(isDescribed, values::badFormat),
                each(isDescribed.and(isField.negate()), slot -> values.missing(slot, false)),
                each(isParameter, values::wrongType),
                each(
                        isId,
                        slot -> Stream.concat(
                                values.unknownId(slot), Stream.concat(values.wrongType(slot), values.badFormat(slot)))),
                each(isSafe, values::atBounds),
                each(isSafe, values::plausible));
    }

    /** What the spec requires comes first, then what an API is likeliest to need. */
    private Stream<Case> each(Predicate<Slot> filter, Function<Slot, Stream<Case>> cases) {
        return slots.stream()
                .filter(filter)
                .sorted(Comparator.comparing((Slot slot) -> !slot.isRequired())
                        .thenComparing(slot -> !slot.isNamed(ESSENTIAL)))
                .flatMap(cases);
    }

    /** Takes the first of each group, then the second, and keeps the groups together. */
    private List<Case> pick(List<Stream<Case>> groups) {
        Set<Request> seen = new HashSet<>(Set.of(request));
        List<List<Case>> candidates = groups.stream()
                .map(group -> group.filter(made -> seen.add(made.request()))
                        .limit(MAX_OF_A_GROUP)
                        .toList())
                .toList();
        Set<Case> picked = IntStream.range(0, MAX_OF_A_GROUP)
                .boxed()
                .flatMap(round -> candidates.stream()
                        .flatMap(group -> group.stream().skip(round).limit(1)))
                .limit(MAX_CASES - 1)
                .collect(toSet());
        return candidates.stream()
                .flatMap(List::stream)
                .filter(picked::contains)
                .toList();
    }

    private Stream<Case> brokenBody() {
        if (request.body() instanceof Body.GraphQl operation) {
            Body broken = new Body.GraphQl(operation.query() + "\n{", operation.variables(), operation.operationName());
            return Stream.of(expected.refused(
                    "The query doesn't parse", request.toBuilder().body(broken).build()));
        } else if (request.body() instanceof Body.Text body) {
            String text = body.text().strip();
            if (text.startsWith("<") && text.endsWith(">")) {
                return Stream.of(expected.refused(
                        "The body is broken XML", withText(text.substring(0, text.length() - 1), "")));
            }
            return EditableJson.of(body.text()).stream()
                    .map(json ->
                            expected.refused("The body is broken JSON", withText(json.broken(), "application/json")));
        }
        return Stream.empty();
    }

    /** Broken JSON would go out as plain text, unless a header says what it is. */
    private Request withText(String text, String mediaType) {
        List<Row> headers = new ArrayList<>(request.headers());
        if (!mediaType.isEmpty() && Row.header(headers, "Content-Type").isEmpty()) {
            headers.add(Row.of("Content-Type", mediaType));
        }
        return request.toBuilder().headers(headers).body(new Body.Text(text)).build();
    }

    /** For a request with few inputs. */
    private Stream<Case> spares() {
        Address address = Address.of(request.url());
        Request astray = address.withPath(address.path().replaceFirst("/$", "") + "/does-not-exist")
                .in(request);
        return Stream.of(
                expected.notFound("An unknown path", astray, 400, 405, 422),
                isDelete()
                        ? new Case(
                                "An unknown method",
                                Case.Kind.INVALID,
                                List.of(405, 400, 404, 501),
                                request.toBuilder().method("UNKNOWN").build())
                        : expected.debatable("An unknown parameter", Query.with(request, "unknown_parameter", "1")));
    }

    private boolean isLikelyRequired(Slot slot) {
        boolean isFirst = slot.equals(slots.get(0));
        return !request.method().equalsIgnoreCase("PATCH")
                && !slot.name().contains(".")
                && (isFirst || slot.isNamed(ESSENTIAL));
    }

    private boolean isDelete() {
        return request.method().equalsIgnoreCase("DELETE");
    }

    private boolean isReadOnly() {
        return request.method().matches("(?i)GET|HEAD|OPTIONS");
    }
}
