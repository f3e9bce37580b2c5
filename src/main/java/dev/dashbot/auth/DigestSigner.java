package dev.dashbot.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Hashes;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Digest auth (RFC 7616), from the server's challenge or from a realm and nonce that are known already. */
record DigestSigner(Auth.Digest auth, Supplier<String> clientNonces) implements Signer {
    private static final Map<String, String> HASHES =
            Map.of("", "MD5", "MD5", "MD5", "SHA-256", "SHA-256", "SHA-512-256", "SHA-512/256");

    /** Every request has its own client nonce, so each is the first use. */
    private static final String COUNT = "00000001";

    @Override
    public Outgoing sign(Outgoing request) {
        if (auth.nonce().isEmpty()) {
            return request;
        }
        Map<String, String> known = Map.of(
                "realm",
                auth.realm(),
                "nonce",
                auth.nonce(),
                "opaque",
                auth.opaque(),
                "qop",
                auth.qop(),
                "algorithm",
                auth.algorithm());
        return sign(request, new Challenge("Digest", known));
    }

    @Override
    public Optional<Outgoing> answer(Outgoing request, List<Row> responseHeaders) {
        if (request.header("Authorization").isPresent()) {
            return Optional.empty();
        }
        return Challenge.in(responseHeaders).stream()
                .filter(challenge -> challenge.scheme().equalsIgnoreCase("Digest"))
                .filter(challenge -> !challenge.get("nonce").equals(auth.nonce()))
                .min(Comparator.comparing(challenge -> !HASHES.containsKey(hashName(challenge))))
                .map(challenge -> sign(request, challenge));
    }

    private Outgoing sign(Outgoing request, Challenge challenge) {
        String uri = request.target().pathAndQuery();
        String clientNonce = clientNonces.get();
        String qop = chooseQop(challenge);
        StringJoiner header = new StringJoiner(", ", "Digest ", "")
                .add(
                        auth.username().chars().allMatch(character -> character < 0x7F)
                                ? quoted("username", auth.username())
                                : "username*=UTF-8''" + Percent.encode(auth.username()))
                .add(quoted("realm", challenge.get("realm")))
                .add(quoted("nonce", challenge.get("nonce")))
                .add(quoted("uri", uri))
                .add(quoted("response", response(request, challenge, qop, clientNonce)));
        if (!challenge.get("algorithm").isEmpty()) {
            header.add("algorithm=" + challenge.get("algorithm"));
        }
        if (!qop.isEmpty()) {
            header.add("qop=" + qop).add("nc=" + COUNT);
        }
        if (!qop.isEmpty() || isSession(challenge)) {
            header.add(quoted("cnonce", clientNonce));
        }
        if (!challenge.get("opaque").isEmpty()) {
            header.add(quoted("opaque", challenge.get("opaque")));
        }
        return request.withDefaultHeader("Authorization", header.toString());
    }

    private String response(Outgoing request, Challenge challenge, String qop, String clientNonce) {
        String nonce = challenge.get("nonce");
        String user = hash(challenge, auth.username(), challenge.get("realm"), auth.password());
        String key = isSession(challenge) ? hash(challenge, user, nonce, clientNonce) : user;
        String uri = request.target().pathAndQuery();
        String content = qop.equals("auth-int")
                ? hash(
                        challenge,
                        request.method(),
                        uri,
                        hash(challenge, requireNonNullElse(request.body(), new byte[0])))
                : hash(challenge, request.method(), uri);
        return qop.isEmpty()
                ? hash(challenge, key, nonce, content)
                : hash(challenge, key, nonce, COUNT, clientNonce, qop, content);
    }

    private String chooseQop(Challenge challenge) {
        List<String> offered = List.of(challenge.get("qop").strip().split("\\s*,\\s*"));
        return Stream.of(auth.qop(), "auth", "auth-int")
                .filter(offered::contains)
                .findFirst()
                .orElse("");
    }

    private static String hash(Challenge challenge, String... parts) {
        return hash(challenge, String.join(":", parts).getBytes(UTF_8));
    }

    private static String hash(Challenge challenge, byte[] bytes) {
        String algorithm = HASHES.get(hashName(challenge));
        if (algorithm == null) {
            throw Problem.invalid(
                    "auth",
                    "The Digest algorithm \"%s\" is unknown. Use MD5, SHA-256 or SHA-512-256."
                            .formatted(challenge.get("algorithm")));
        }
        return Hashes.hex(algorithm, bytes);
    }

    private static String hashName(Challenge challenge) {
        return challenge.get("algorithm").toUpperCase(Locale.ROOT).replace("-SESS", "");
    }

    private static boolean isSession(Challenge challenge) {
        return challenge.get("algorithm").toUpperCase(Locale.ROOT).endsWith("-SESS");
    }

    private static String quoted(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
