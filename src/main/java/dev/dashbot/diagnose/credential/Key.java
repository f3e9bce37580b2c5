package dev.dashbot.diagnose.credential;

import static java.util.stream.Collectors.joining;

import dev.dashbot.diagnose.inquiry.Forms;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The one key or token that a request carries, and where.
 *
 * @param value as typed, without a scheme
 * @param without the request with it taken out
 */
record Key(String name, Auth.Place in, String value, Setup without) {
    static Optional<Key> of(Setup setup) {
        List<Key> keys = new ArrayList<>();
        if (setup.auth() instanceof Auth.ApiKey key) {
            keys.add(new Key(key.name(), key.in(), key.value(), setup));
        } else if (setup.auth() instanceof Auth.Bearer bearer) {
            keys.add(new Key(Setup.AUTHORIZATION, Auth.Place.HEADER, bearer.token(), setup));
        } else if (!setup.auth().secrets().isEmpty()) {
            return Optional.empty();
        }
        held(setup.request().headers())
                .forEach(row -> keys.add(new Key(
                        row.name(),
                        Auth.Place.HEADER,
                        Credentials.withoutScheme(row.value()),
                        setup.withoutHeader(row.name()))));
        held(setup.request().params())
                .forEach(row -> keys.add(
                        new Key(row.name(), Auth.Place.QUERY, row.value(), setup.withoutParameter(row.name()))));
        String[] url = setup.request().url().split("\\?", 2);
        List<String> pairs = url.length > 1 ? List.of(url[1].split("&", -1)) : List.of();
        for (String pair : pairs) {
            String rest = pairs.stream().filter(other -> !other.equals(pair)).collect(joining("&"));
            held(Forms.decode(pair))
                    .forEach(row -> keys.add(new Key(
                            row.name(),
                            Auth.Place.QUERY,
                            row.value(),
                            Slots.URL.with(setup, url[0] + (rest.isEmpty() ? "" : "?" + rest)))));
        }
        keys.removeIf(key -> key.value.isBlank());
        return keys.size() == 1 ? Optional.of(keys.get(0)) : Optional.empty();
    }

    /** Such as "the header `X-Key`". */
    static String place(Inquiry inquiry, String name, Auth.Place in) {
        String kind = switch (in) {
            case HEADER -> "the header ";
            case QUERY -> "the query parameter ";
            case COOKIE -> "the cookie ";
        };
        return kind + inquiry.quote(name);
    }

    boolean isAt(String otherName, Auth.Place place) {
        return in == place && (in == Auth.Place.HEADER ? name.equalsIgnoreCase(otherName) : name.equals(otherName));
    }

    Setup movedTo(String otherName, Auth.Place place) {
        return without.withAuth(
                otherName.equals(Setup.AUTHORIZATION)
                        ? new Auth.Bearer(value)
                        : new Auth.ApiKey(otherName, value, place));
    }

    private static Stream<Row> held(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.enabled()
                        && (CredentialNames.isCredential(row.name())
                                || row.name().equals("key")));
    }
}
