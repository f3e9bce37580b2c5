package dev.dashbot.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Percent;
import dev.dashbot.contract.Contract;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.ValueShape;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a request's parameters, the ids in its path, and the headers that its spec declares. Credentials are none. */
record UrlSlots(Request request, Filler filler, @Nullable Contract contract) {
    /** More than any case list has room for. */
    private static final int MAX_ROWS = 50;

    private static final Pattern ID =
            Pattern.compile("\\d+|\\p{XDigit}{8}[\\p{XDigit}-]{8,}|[A-Za-z]{2,8}[_-](?=\\w*\\d)\\w{3,}");

    List<Slot> all() {
        return Stream.of(inQuery(), inPath(), inHeaders()).flatMap(List::stream).toList();
    }

    static List<Row> firstOfEachName(List<Row> rows) {
        Set<String> seen = new HashSet<>();
        return rows.stream()
                .filter(row -> row.enabled() && !row.name().isEmpty() && seen.add(row.name()))
                .limit(MAX_ROWS)
                .toList();
    }

    static Optional<Parameter> declared(@Nullable Contract contract, Parameter.Location place, String name) {
        return declared(contract, place).stream()
                .filter(parameter -> parameter.key().equals(Parameter.key(place, name)))
                .findFirst();
    }

    static @Nullable ValueShape schema(@Nullable Contract contract, Optional<Parameter> parameter) {
        return contract == null
                ? null
                : parameter.map(Parameter::schema).map(contract::shape).orElse(null);
    }

    private static List<Parameter> declared(@Nullable Contract contract, Parameter.Location place) {
        return contract == null ? List.of() : contract.operation().parametersIn(place);
    }

    private List<Slot> inQuery() {
        List<Row> sent = firstOfEachName(Query.of(request));
        Stream<Row> unused = declared(contract, Parameter.Location.QUERY).stream()
                .map(parameter -> new Row(parameter.name(), "", false))
                .filter(row -> sent.stream().noneMatch(other -> other.name().equals(row.name())))
                .limit(MAX_ROWS);
        return Stream.concat(sent.stream(), unused)
                .filter(row -> !Credentials.isCredential(row))
                .map(row -> slot(
                        Slot.Place.QUERY,
                        row,
                        value -> Query.with(request, row.name(), value.asText()),
                        row.enabled() ? () -> Query.without(request, row.name()) : null))
                .toList();
    }

    private List<Slot> inHeaders() {
        return firstOfEachName(request.headers()).stream()
                .filter(row -> !Credentials.isCredential(row))
                .filter(row -> declared(contract, Parameter.Location.HEADER, row.name())
                        .isPresent())
                .map(row -> slot(
                        Slot.Place.HEADER,
                        row,
                        value -> request.toBuilder()
                                .headers(Query.replaced(request.headers(), row.name(), value.asText()))
                                .build(),
                        () -> request.toBuilder()
                                .headers(Query.removed(request.headers(), row.name()))
                                .build()))
                .toList();
    }

    /** From the path's end, where the id of the thing itself stands. */
    private List<Slot> inPath() {
        List<Slot> slots = new ArrayList<>();
        Address address = Address.of(request.url());
        List<String> segments = List.of(address.path().split("/", -1));
        for (int index = segments.size() - 1; index > 0; index--) {
            int at = index;
            String segment = segments.get(at);
            Optional<Row> row = firstOfEachName(request.pathParams()).stream()
                    .filter(candidate -> segment.contains("{" + candidate.name() + "}"))
                    .findFirst();
            if (row.isPresent()) {
                Function<JsonNode, Request> with = value -> request.toBuilder()
                        .pathParams(
                                Query.replaced(request.pathParams(), row.get().name(), value.asText()))
                        .build();
                slots.add(slot(Slot.Place.PATH, row.get(), with, null));
            } else if (isId(segment) && !segments.get(at - 1).matches("(?i)api|rest")) {
                Function<JsonNode, Request> with = value -> {
                    List<String> changed = new ArrayList<>(segments);
                    changed.set(at, Percent.encode(value.asText()));
                    return address.withPath(String.join("/", changed)).in(request);
                };
                slots.add(slot(Slot.Place.PATH, Row.of(idName(segments.get(at - 1)), segment), with, null));
            }
        }
        return slots;
    }

    private boolean isId(String segment) {
        return ID.matcher(filler.fillIfPossible(segment)).matches() || segment.matches("\\{\\{.*(?:_id|Id|ID|\\bid)}}");
    }

    private static String idName(String collection) {
        return collection.matches("[A-Za-z_-]{1,30}") ? "id in /" + collection : "id";
    }

    private Slot slot(
            Slot.Place place, Row row, Function<JsonNode, Request> with, @Nullable Supplier<Request> without) {
        Optional<Parameter> parameter = declared(contract, Parameter.Location.valueOf(place.name()), row.name());
        return new Slot(
                place,
                row.name(),
                row.enabled() ? TextNode.valueOf(filler.fillIfPossible(row.value())) : MissingNode.getInstance(),
                schema(contract, parameter),
                parameter.filter(Parameter::required).isPresent(),
                with,
                without);
    }
}
