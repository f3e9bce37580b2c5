package dev.dashbot.auth.digest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Hashes;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Auth;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.StringJoiner;

/**
 * One use of a challenge (RFC 7616, section 3.4).
 *
 * @param count the nonce count: which use of the server's nonce this is
 */
public record DigestCredentials(Auth.Digest auth, Challenge challenge, String clientNonce, int count) {
    /** The following use. It keeps the client nonce, from which a session's key was made. */
    public DigestCredentials next() {
        return new DigestCredentials(auth, challenge, clientNonce, count + 1);
    }

    /** The Authorization header's value. Throws a {@link Problem} unless the challenge is supported. */
    public String header(Outgoing request) {
        StringJoiner header = new StringJoiner(", ", "Digest ", "")
                .add(user())
                .add(quoted("realm", challenge.get("realm")))
                .add(quoted("nonce", challenge.get("nonce")))
                .add(quoted("uri", request.target().pathAndQuery()))
                .add(quoted("response", response(request)));
        if (!challenge.get("algorithm").isEmpty()) {
            header.add("algorithm=" + challenge.get("algorithm"));
        }
        if (!qop().isEmpty()) {
            header.add("qop=" + qop()).add("nc=" + hexCount());
        }
        if (!qop().isEmpty() || challenge.isSession()) {
            header.add(quoted("cnonce", clientNonce));
        }
        if (challenge.parameters().containsKey("opaque")) {
            header.add(quoted("opaque", challenge.get("opaque")));
        }
        if (hashesUser()) {
            header.add("userhash=true");
        }
        return header.toString();
    }

    private String user() {
        String name = normalized(auth.username());
        if (hashesUser()) {
            return quoted("username", hash(name, challenge.get("realm")));
        }
        boolean isQuotable = name.chars().allMatch(character -> character >= ' ' && character < 0x7F);
        return isQuotable ? quoted("username", name) : "username*=UTF-8''" + Percent.encode(name);
    }

    private String response(Outgoing request) {
        String nonce = challenge.get("nonce");
        String user = hash(normalized(auth.username()), challenge.get("realm"), normalized(auth.password()));
        String key = challenge.isSession() ? hash(user, nonce, clientNonce) : user;
        String uri = request.target().pathAndQuery();
        String content = qop().equals("auth-int")
                ? hash(request.method(), uri, hashBytes(requireNonNullElse(request.body(), new byte[0])))
                : hash(request.method(), uri);
        return qop().isEmpty() ? hash(key, nonce, content) : hash(key, nonce, hexCount(), clientNonce, qop(), content);
    }

    private boolean hashesUser() {
        return challenge.get("userhash").equalsIgnoreCase("true");
    }

    /** A server that names its charset expects composed characters (section 4). */
    private String normalized(String text) {
        return challenge.get("charset").equalsIgnoreCase("UTF-8")
                ? Normalizer.normalize(text, Normalizer.Form.NFC)
                : text;
    }

    private String hexCount() {
        return HexFormat.of().toHexDigits(count);
    }

    private String qop() {
        return challenge.qop(auth.qop()).orElseThrow(() -> unknown("qop", "auth or auth-int"));
    }

    private String hash(String... parts) {
        return hashBytes(String.join(":", parts).getBytes(UTF_8));
    }

    private String hashBytes(byte[] bytes) {
        return Hashes.hex(
                challenge.hash().orElseThrow(() -> unknown("algorithm", "MD5, SHA-256 or SHA-512-256")), bytes);
    }

    private Problem unknown(String parameter, String known) {
        return Problem.invalid(
                "auth",
                "The Digest %s \"%s\" is unknown. Use %s, in the request's auth and on the server."
                        .formatted(parameter, Texts.shorten(challenge.get(parameter), 40), known));
    }

    private static String quoted(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
