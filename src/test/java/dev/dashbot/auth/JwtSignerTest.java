package dev.dashbot.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import java.security.KeyPair;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JwtSignerTest {
    private static final Outgoing REQUEST = new Outgoing("GET", Target.parse("example.org/a?x=1"), List.of(), null);

    /** The example of RFC 7515, appendix A.1, whose key is URL-safe Base64 without padding. */
    @Test
    void signsTheHmacExample() {
        String key = "AyM1SysPpbyDfgZld3umj1qzKObwVMkoqQ-EstJQLr_T-1qS0gZH75aKtMN3Yj0iPS4hcgUuTwjAzZr1Z9CAow";
        String payload = "{\"iss\":\"joe\",\r\n \"exp\":1300819380,\r\n \"http://example.com/is_root\":true}";
        assertThat(token("HS256", key, true, payload, "{\"typ\":\"JWT\",\r\n \"alg\":\"HS256\"}"))
                .endsWith(".dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"256", "384", "512"})
    void aShortSecretWorksPlainOrInBase64(String bits) throws Exception {
        String token = token("HS" + bits, "ü?", false, "", "");
        Mac mac = Mac.getInstance("HmacSHA" + bits);
        mac.init(new SecretKeySpec("ü?".getBytes(UTF_8), "HMAC"));
        assertThat(part(token, 2)).isEqualTo(mac.doFinal(content(token).getBytes(UTF_8)));
        assertThat(token("HS" + bits, "w7w/\n", true, "", "")).isEqualTo(token);
        assertThat(token("hs" + bits, "w7w_", true, "{}", "{}")).isEqualTo(token);
    }

    @ParameterizedTest
    @CsvSource({
        "RS256,,SHA256withRSA",
        "RS384,,SHA384withRSA",
        "RS512,,SHA512withRSA",
        "PS256,,SHA-256",
        "PS384,,SHA-384",
        "PS512,,SHA-512",
        "ES256,secp256r1,SHA256withECDSAinP1363Format",
        "ES384,secp384r1,SHA384withECDSAinP1363Format",
        "ES512,secp521r1,SHA512withECDSAinP1363Format",
        "ES256K,secp256k1,SHA256withPLAIN-ECDSA",
        "EdDSA,Ed25519,Ed25519",
        "EdDSA,Ed448,Ed448"
    })
    void thePublicKeyVerifiesTheToken(String algorithm, String curve, String verifier) throws Exception {
        KeyPair pair = curve == null ? Keys.RSA : Keys.onCurve(curve);
        String token = token(algorithm, Keys.pem(pair), false, "{\"sub\":\"1\"}", "");
        assertThat(part(token, 0)).asString(UTF_8).isEqualTo("{\"alg\":\"" + algorithm + "\",\"typ\":\"JWT\"}");
        assertThat(Keys.verifies(verifier, pair.getPublic(), content(token), part(token, 2)))
                .isTrue();
    }

    @Test
    void payloadAndHeaderKeepTheirTextButForTheAlgorithm() {
        String payload = "{ \"id\": 12345678901234567890123, \"id\": 1.10e2, \"name\": \"\\u00e9é\" }";
        String header = "{\n \"n\": 1.50, \"alg\": \"none\",\n \"jwk\": {\"alg\": [1,2]}, \"typ\": \"at+jwt,\"\n}";
        String token = token("HS256", "key", false, payload, header);
        assertThat(part(token, 1)).asString(UTF_8).isEqualTo(payload);
        assertThat(part(token, 0))
                .asString(UTF_8)
                .isEqualTo("{\"alg\":\"HS256\",\"n\": 1.50,\"jwk\": {\"alg\": [1,2]},\"typ\": \"at+jwt,\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HS256 | key | false | {"a":}     | {}  | payload is not valid JSON at line 1
            HS256 | key | false | {"a":1} {} | {}  | payload is not valid JSON
            HS256 | key | false | {"a":[1    | {}  | payload is not valid JSON
            HS256 | key | false | {"a":["\\x"]} | {} | payload is not valid JSON
            HS256 | key | false | [1]        | {}  | payload is not a JSON object
            HS256 | key | false | {}         | kid | header is not valid JSON
            none  | key | false | {}         | {}  | Use one of HS256
            HS256 | ''  | false | {}         | {}  | secret is empty
            HS256 | a!b | true  | {}         | {}  | not Base64
            HS256 | -----BEGIN PUBLIC KEY----- | false | {} | {} | needs a shared secret
            """)
    void aWrongFieldIsAnError(
            String algorithm, String key, boolean isBase64, String payload, String header, String cause) {
        assertThatThrownBy(() -> token(algorithm, key, isBase64, payload, header))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(cause);
    }

    @Test
    void goesAfterItsPrefixOrOnceInTheQuery() {
        String token = token("HS256", "key", false, "", "");
        Signer inHeader = Signer.of(new Auth.Jwt("", "key", false, "", "", Auth.Place.HEADER, "JWT ", ""));
        assertThat(inHeader.sign(REQUEST).header("Authorization")).contains("JWT " + token);
        Signer inQuery = Signer.of(new Auth.Jwt("", "key", false, "", "", Auth.Place.QUERY, "Bearer", "t"));
        Outgoing signed = inQuery.sign(inQuery.sign(REQUEST));
        assertThat(signed.target().query()).isEqualTo("x=1&t=" + token);
        assertThat(signed.headers()).isEmpty();
    }

    private static String token(String algorithm, String key, boolean isBase64, String payload, String header) {
        return Signer.of(new Auth.Jwt(algorithm, key, isBase64, payload, header, Auth.Place.HEADER, "", ""))
                .sign(REQUEST)
                .header("Authorization")
                .orElseThrow();
    }

    private static byte[] part(String token, int index) {
        return Base64.getUrlDecoder().decode(token.split("\\.", -1)[index]);
    }

    private static String content(String token) {
        return token.substring(0, token.lastIndexOf('.'));
    }
}
