package dev.dashbot.diagnose.history;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One way in which a request differs from an earlier version.
 *
 * @param description a phrase of Markdown, masked
 */
record Change(Place place, String description, UnaryOperator<Setup> undo) {
    static List<Change> between(Request old, Inquiry inquiry) {
        Request now = inquiry.request();
        List<Change> changes = new ArrayList<>();
        if (!old.url().equals(now.url())) {
            changes.add(of(Place.URL, "the URL was " + inquiry.quote(old.url()), builder -> builder.url(old.url())));
        }
        if (!old.method().equals(now.method())) {
            changes.add(of(
                    Place.URL,
                    "the method was " + inquiry.quote(old.method()),
                    builder -> builder.method(old.method())));
        }
        changes.addAll(rows(inquiry, Place.PATH_PARAMETER, "the path parameter", old.pathParams(), now.pathParams()));
        changes.addAll(rows(inquiry, Place.PARAMETER, "the parameter", old.params(), now.params()));
        changes.addAll(rows(inquiry, Place.HEADER, "the header", old.headers(), now.headers()));
        if (!old.auth().equals(now.auth())) {
            changes.add(of(Place.CREDENTIAL, "the auth was different", builder -> builder.auth(old.auth())));
        }
        if (!old.body().equals(now.body())) {
            changes.add(of(
                    Place.BODY,
                    "the body was different" + differingFields(old, inquiry),
                    builder -> builder.body(old.body())));
        }
        if (!old.preRequestScript().equals(now.preRequestScript())) {
            changes.add(of(
                    Place.HEADER,
                    "the pre-request script was different",
                    builder -> builder.scripts(old.preRequestScript(), now.postResponseScript())));
        }
        return changes;
    }

    private static Change of(Place place, String description, UnaryOperator<Request.Builder> undo) {
        return new Change(place, description, setup -> setup.with(undo));
    }

    private static String differingFields(Request old, Inquiry inquiry) {
        JsonNode before = Json.parse(Wording.content(old.body())).orElse(Json.object());
        JsonNode after = Json.parse(inquiry.setup().bodyText()).orElse(before);
        List<String> names = Stream.concat(before.propertyStream(), after.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !before.path(name).equals(after.path(name)))
                .toList();
        return names.isEmpty() ? "" : " in " + Texts.some(names, 4, inquiry::quote);
    }

    private static List<Change> rows(Inquiry inquiry, Place place, String kind, List<Row> old, List<Row> now) {
        List<Change> changes = new ArrayList<>();
        for (String name : Stream.concat(old.stream(), now.stream())
                .map(Row::name)
                .distinct()
                .toList()) {
            Optional<String> was = Row.header(old, name);
            Optional<String> is = Row.header(now, name);
            if (!was.equals(is)) {
                String state = was.map(value -> is.isEmpty()
                                ? " was sent"
                                : " was "
                                        + inquiry.quote(
                                                inquiry.background().masker().maskValue(name, value)))
                        .orElse(" was not sent");
                changes.add(new Change(
                        CredentialNames.isCredential(name) ? Place.CREDENTIAL : place,
                        kind + " " + inquiry.quote(name) + state,
                        setup -> restored(setup, place, name, was)));
            }
        }
        return changes;
    }

    private static Setup restored(Setup setup, Place place, String name, Optional<String> was) {
        return switch (place) {
            case HEADER -> was.map(value -> setup.withHeader(name, value)).orElseGet(() -> setup.withHeaderOff(name));
            case PARAMETER ->
                was.map(value -> setup.withParameter(name, value)).orElseGet(() -> setup.withoutParameter(name));
            default ->
                setup.with(builder -> builder.pathParams(setup.request().pathParams().stream()
                        .map(row -> row.name().equals(name) ? Row.of(name, was.orElse(row.value())) : row)
                        .toList()));
        };
    }
}
