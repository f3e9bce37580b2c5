package dev.dashbot.auth.jwt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Auth;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes a token in the compact form (RFC 7515). The payload is signed byte for byte, and gains no claim. */
public final class JwtWriter {
    /** Such a header encodes to "eyJ", by which a token is recognised and masked wherever it turns up. */
    private static final Pattern USUAL_START = Pattern.compile("\\{\"[A-Za-z]");

    private JwtWriter() {}

    /** Throws a {@link Problem} if a field is wrong. */
    public static String write(Auth.Jwt auth) {
        JwtAlgorithm algorithm = JwtAlgorithm.named(auth.algorithm());
        String header = header(ObjectText.read(auth.header(), "header"), algorithm);
        String payload = ObjectText.read(auth.payload(), "payload").text();
        String content = encode(header.getBytes(UTF_8)) + "." + encode(payload.getBytes(UTF_8));
        return content + "." + encode(algorithm.sign(auth.key(), auth.keyIsBase64(), content.getBytes(UTF_8)));
    }

    /** A complete header stays as it is. Any other gets the right {@code alg}, and a {@code typ} if it has none. */
    private static String header(ObjectText own, JwtAlgorithm algorithm) {
        boolean hasType = !own.valuesOf("typ").isEmpty();
        if (hasType
                && own.valuesOf("alg").equals(List.of(algorithm.name()))
                && USUAL_START.matcher(own.text()).lookingAt()) {
            return own.text();
        }
        StringJoiner header = new StringJoiner(",", "{", "}").add("\"alg\":\"" + algorithm.name() + "\"");
        if (!hasType) {
            header.add("\"typ\":\"JWT\"");
        }
        own.members().stream()
                .filter(member -> !member.name().equals("alg"))
                .forEach(member -> header.add(member.text()));
        return header.toString();
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
