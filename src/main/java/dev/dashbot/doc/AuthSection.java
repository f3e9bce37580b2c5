package dev.dashbot.doc;

import dev.dashbot.base.Markdown;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How a caller proves who it is. It names schemes and places, and never a value. */
final class AuthSection {
    private AuthSection() {}

    static String write(Material material) {
        Quoter quoter = material.quoter();
        List<String> places = Stream.concat(
                        named(material.request().headers()).map(name -> "the header " + quoter.code(name)),
                        named(material.query()).map(name -> "the query parameter " + quoter.code(name)))
                .toList();
        String scheme = scheme(material.request().auth(), material);
        if (places.isEmpty()) {
            return scheme.isEmpty() ? "The request is sent with no auth." : scheme;
        }
        return (scheme + " Credentials " + (scheme.isEmpty() ? "" : "also ") + "go in " + String.join(" and ", places)
                        + ".")
                .strip();
    }

    private static Stream<String> named(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.enabled() && (CredentialNames.isCredential(row.name()) || row.isHeader("Cookie")))
                .map(Row::name)
                .distinct();
    }

    private static String scheme(Auth auth, Material material) {
        Quoter quoter = material.quoter();
        if (auth instanceof Auth.Bearer) {
            return "A bearer token, in the `Authorization` header.";
        } else if (auth instanceof Auth.Basic) {
            return "HTTP Basic, with a user name and a password.";
        } else if (auth instanceof Auth.Digest) {
            return "HTTP Digest, with a user name and a password.";
        } else if (auth instanceof Auth.ApiKey key) {
            return "An API key, in the " + place(key.in()) + " " + quoter.code(key.name()) + ".";
        } else if (auth instanceof Auth.Jwt jwt) {
            String name = jwt.in() == Auth.Place.HEADER ? "Authorization" : jwt.name();
            return "A JWT that the caller signs with %s, in the %s %s."
                    .formatted(quoter.code(jwt.algorithm()), place(jwt.in()), quoter.code(name));
        } else if (auth instanceof Auth.OAuth1 oauth) {
            return "OAuth 1.0a, signed with " + quoter.code(oauth.signatureMethod()) + ".";
        }
        return auth instanceof Auth.OAuth2 oauth ? oauth2(oauth, material) : "";
    }

    private static String oauth2(Auth.OAuth2 oauth, Material material) {
        Filler filler = new Filler(material.variables());
        List<String> facts = Stream.of(
                        Row.of("Authorization URL", oauth.authorizationUrl()),
                        Row.of("Device URL", oauth.deviceUrl()),
                        Row.of("Token URL", oauth.tokenUrl()),
                        Row.of("Scope", oauth.scope()))
                .filter(fact -> !fact.value().isEmpty())
                .map(fact -> fact.name() + ": " + material.quoter().code(filler.fillIfPossible(fact.value())))
                .toList();
        String grant = oauth.grant().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return Markdown.paragraphs("An OAuth 2 bearer token, from the " + grant + " grant.", Markdown.list(facts));
    }

    private static String place(Auth.Place place) {
        return switch (place) {
            case HEADER -> "header";
            case QUERY -> "query parameter";
            case COOKIE -> "cookie";
        };
    }
}
