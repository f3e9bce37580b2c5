package dev.dashbot.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.http.Target;
import dev.dashbot.script.ScriptJoin;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which a request proves who sends it: its auth, its URL, its rows, and headers that its script sets. */
record Credentials(Request request, Auth inherited) {
    /** Stands in for a credential in the case with wrong ones. */
    static final String WRONG = "wrong-credential";

    private static final Pattern SCHEME = Pattern.compile("(?i)(?:bearer|token|apikey|bot|key) ");
    private static final Pattern USER = Pattern.compile("^((?:[^/]*://)?)([^:@]*).*@");
    private static final Pattern SCRIPTED_HEADER = Pattern.compile(
            "headers\\s*\\.\\s*(?:set|add|upsert|push)\\s*\\(\\s*(?:\\{\\s*\\W?(?:key|name)\\W?\\s*:\\s*)?[\"'`]([\\w-]+)[\"'`]");

    static boolean isCredential(Row row) {
        return CredentialNames.isCredential(row.name())
                || row.name().matches("(?i)cookie|key|appid|auth|sig|(?:x-)?(?:[\\w-]+-)?signature");
    }

    /** Whether the request itself, apart from its script, carries any. */
    boolean areCarried() {
        return !(auth() instanceof Auth.None)
                || USER.matcher(Address.of(request.url()).origin()).find()
                || credentials(request.headers()).findAny().isPresent()
                || credentials(Query.of(request)).findAny().isPresent();
    }

    boolean areSent() {
        return areCarried() || !scriptedHeaders().isEmpty();
    }

    Request removed() {
        Request bare = withUser("$1");
        for (Row row : credentials(Query.of(request)).toList()) {
            bare = Query.without(bare, row.name());
        }
        return bare.toBuilder()
                .auth(Auth.none())
                .headers(request.headers().stream()
                        .filter(row -> !isCredential(row))
                        .toList())
                .scripts(script("ad.request.headers.remove(%s);"), "")
                .build();
    }

    Request wrong() {
        Request wrong = withUser("$1$2:" + WRONG + "@");
        for (Row row : credentials(Query.of(request)).toList()) {
            wrong = Query.with(wrong, row.name(), WRONG);
        }
        return wrong.toBuilder()
                .auth(wrongAuth())
                .headers(request.headers().stream()
                        .map(row -> isCredential(row) ? row.withValue(wrongValue(row)) : row)
                        .toList())
                .scripts(script("ad.request.headers.set(%s, \"" + WRONG + "\");"), "")
                .build();
    }

    /** The other request, with this one's auth and credential rows. */
    Request lendTo(Request other) {
        return other.toBuilder()
                .auth(request.auth() instanceof Auth.None ? userAuth() : request.auth())
                .headers(Stream.concat(other.headers().stream(), credentials(request.headers()))
                        .toList())
                .params(Stream.concat(other.params().stream(), credentials(Query.of(request)))
                        .toList())
                .build();
    }

    private Auth userAuth() {
        return Target.tryParse(request.url()).map(Target::userAuth).orElse(Auth.none());
    }

    private Auth auth() {
        return request.effectiveAuth(inherited);
    }

    /** A scheme that signs, or that fetches a token, gets a made-up token: a wrong key would fail before the send. */
    private Auth wrongAuth() {
        Auth auth = auth();
        if (auth instanceof Auth.Basic basic) {
            return new Auth.Basic(basic.secrets().contains(basic.username()) ? WRONG : basic.username(), WRONG);
        } else if (auth instanceof Auth.Digest digest) {
            return Auth.Digest.of(digest.username(), WRONG);
        } else if (auth instanceof Auth.ApiKey key) {
            return new Auth.ApiKey(key.name(), WRONG, key.in());
        } else if (auth instanceof Auth.Jwt jwt && jwt.in() == Auth.Place.QUERY) {
            return new Auth.ApiKey(jwt.name(), WRONG, Auth.Place.QUERY);
        } else if (auth instanceof Auth.OAuth1 oauth) {
            return new Auth.OAuth1(
                    oauth.consumerKey(),
                    WRONG,
                    oauth.token().isEmpty() ? "" : WRONG,
                    WRONG,
                    "HMAC-SHA1",
                    "",
                    oauth.in(),
                    oauth.realm(),
                    "",
                    "",
                    "",
                    "",
                    false);
        }
        return auth instanceof Auth.None ? auth : new Auth.Bearer(WRONG);
    }

    private static String wrongValue(Row header) {
        if (header.isHeader("Cookie")) {
            return header.value().contains("=") ? header.value().replaceAll("=[^;]*", "=" + WRONG) : "session=" + WRONG;
        } else if (header.value().regionMatches(true, 0, "Basic ", 0, 6)) {
            return "Basic " + Base64.getEncoder().encodeToString((WRONG + ":" + WRONG).getBytes(UTF_8));
        }
        Matcher scheme = SCHEME.matcher(header.value());
        return (scheme.lookingAt() ? scheme.group() : "") + WRONG;
    }

    private Request withUser(String replacement) {
        Address address = Address.of(request.url());
        return address.withOrigin(USER.matcher(address.origin()).replaceFirst(replacement))
                .in(request);
    }

    /** The pre-request script, followed by the statement for each credential that it sets. */
    private String script(String statement) {
        String undoing = scriptedHeaders().stream()
                .map(name -> statement.formatted(Json.write(name)))
                .collect(joining("\n"));
        return undoing.isEmpty() ? request.preRequestScript() : ScriptJoin.of(request.preRequestScript(), undoing);
    }

    private List<String> scriptedHeaders() {
        return SCRIPTED_HEADER
                .matcher(request.preRequestScript())
                .results()
                .map(found -> found.group(1))
                .filter(name -> isCredential(Row.of(name, "")))
                .distinct()
                .toList();
    }

    private static Stream<Row> credentials(List<Row> rows) {
        return rows.stream().filter(row -> row.enabled() && isCredential(row));
    }
}
