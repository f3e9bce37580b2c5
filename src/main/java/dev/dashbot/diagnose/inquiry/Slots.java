package dev.dashbot.diagnose.inquiry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lists the texts of a request that go out. A slot holds as long as no row is added or removed. */
public final class Slots {
    public static final Slot URL = new Slot(
            Place.URL,
            "the URL",
            "",
            setup -> setup.request().url(),
            (setup, url) -> setup.with(builder -> builder.url(url)));

    private static final Map<String, String> AUTH_FIELDS = Map.of(
            "token",
            "the token",
            "username",
            "the user name",
            "password",
            "the password",
            "value",
            "the API key",
            "clientId",
            "the client id",
            "clientSecret",
            "the client secret",
            "tokenUrl",
            "the token URL",
            "consumerKey",
            "the consumer key",
            "consumerSecret",
            "the consumer secret",
            "key",
            "the signing key");

    private Slots() {}

    public static List<Slot> of(Setup setup) {
        List<Slot> slots = new ArrayList<>(List.of(URL));
        slots.addAll(rows(
                setup, Place.PATH_PARAMETER, "the path parameter", Request::pathParams, Request.Builder::pathParams));
        slots.addAll(rows(setup, Place.PARAMETER, "the parameter", Request::params, Request.Builder::params));
        slots.addAll(headers(setup));
        Json.tree(setup.auth())
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(AUTH_FIELDS::containsKey)
                .map(Slots::auth)
                .forEach(slots::add);
        slots.addAll(body(setup));
        return slots;
    }

    /** The first enabled header of that name. */
    public static Optional<Slot> header(Setup setup, String name) {
        return headers(setup).stream()
                .filter(slot -> slot.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** A field of the auth in force, by its name in JSON. */
    public static Slot auth(String field) {
        return new Slot(
                Place.CREDENTIAL,
                kindOfAuth(field),
                "",
                setup -> Json.tree(setup.auth()).path(field).asText(),
                (setup, text) -> {
                    Auth changed = Json.read(((ObjectNode) Json.tree(setup.auth())).put(field, text), Auth.class);
                    return changed.equals(setup.auth()) ? setup : setup.withAuth(changed);
                });
    }

    /** The slots, and those of the variables that they reach. */
    public static List<Slot> withVariables(Setup setup, List<Slot> slots) {
        List<Slot> all = new ArrayList<>(slots);
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < all.size(); index++) {
            all.get(index).variables(setup).stream()
                    .filter(variable -> seen.add(variable.name()))
                    .forEach(all::add);
        }
        return all;
    }

    static String kindOfAuth(String field) {
        return AUTH_FIELDS.getOrDefault(field, field);
    }

    private static List<Slot> headers(Setup setup) {
        return rows(setup, Place.HEADER, "the header", Request::headers, Request.Builder::headers);
    }

    private static List<Slot> body(Setup setup) {
        Body body = setup.request().body();
        if (body instanceof Body.Text) {
            return List.of(new Slot(
                    Place.BODY, "the body", "", Setup::bodyText, (old, text) -> old.withBody(new Body.Text(text))));
        } else if (body instanceof Body.GraphQl) {
            return List.of(graphQl("query"), graphQl("variables"));
        }
        return rows(
                setup,
                Place.BODY,
                "the field",
                request -> Forms.fields(request.body()),
                (builder, rows) -> builder.body(Forms.withFields(builder.build().body(), rows)));
    }

    private static Slot graphQl(String field) {
        return new Slot(
                Place.BODY,
                "the GraphQL " + field,
                "",
                setup -> Json.tree(setup.request().body()).path(field).asText(),
                (setup, text) -> setup.withBody(
                        Json.read(((ObjectNode) Json.tree(setup.request().body())).put(field, text), Body.class)));
    }

    private static List<Slot> rows(
            Setup setup,
            Place place,
            String kind,
            Function<Request, List<Row>> reader,
            BiFunction<Request.Builder, List<Row>, Request.Builder> writer) {
        List<Row> rows = reader.apply(setup.request());
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).enabled())
                .mapToObj(index -> new Slot(
                        place != Place.BODY
                                        && CredentialNames.isCredential(
                                                rows.get(index).name())
                                ? Place.CREDENTIAL
                                : place,
                        kind,
                        rows.get(index).name(),
                        now -> reader.apply(now.request()).get(index).value(),
                        (now, text) -> {
                            List<Row> changed = new ArrayList<>(reader.apply(now.request()));
                            changed.set(index, changed.get(index).withValue(text));
                            return now.with(builder -> writer.apply(builder, changed));
                        }))
                .toList();
    }
}
