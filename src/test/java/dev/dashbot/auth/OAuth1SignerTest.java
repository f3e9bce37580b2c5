package dev.dashbot.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.auth.oauth1.BaseString;
import dev.dashbot.auth.oauth1.SignatureMethod;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The credentials are those of the example in RFC 5849, section 1.2. */
class OAuth1SignerTest {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Outgoing PHOTOS = get("http://photos.example.net/photos?file=vacation.jpg&size=original");

    private final ObjectNode fields = Json.object()
            .put("type", "oauth1")
            .put("consumerKey", "dpf43f3p2l4k3l03")
            .put("consumerSecret", "kd94hf93k423kf44")
            .put("token", "nnch734d00sl2jdk")
            .put("tokenSecret", "pfkkdhi9sl3r4s00");

    /** RFC 5849, section 1.2. */
    @Test
    void signsTheRequestForAPhoto() {
        String base = BaseString.of(PHOTOS, protocol("dpf43f3p2l4k3l03", "nnch734d00sl2jdk", "137131202", "chapoH"));
        assertThat(SignatureMethod.HMAC_SHA1.sign(base, auth())).isEqualTo("MdpQcU8iPSUjWoN/UDMsK2sui9I=");
    }

    /** OAuth Core 1.0, appendix A.5: the same request with {@code oauth_version}. The realm is not signed. */
    @Test
    void writesTheHeader() {
        fields.put("realm", "http://photos.example.net/");
        assertThat(header(PHOTOS))
                .startsWith("OAuth realm=\"http://photos.example.net/\", oauth_consumer_key=\"dpf43f3p2l4k3l03\", ")
                .endsWith("oauth_signature=\"tR3%2BTy81lMeYAr%2FFid0kMTYa%2FWM%3D\"");
    }

    /** RFC 5849, section 3.4.1.1. */
    @Test
    void signsTheQueryAndAFormBody() {
        Outgoing request = post("http://example.com/request?b5=%3D%253D&a3=a&c%40=&a2=r%20b", FORM, "c2&a3=2+q");
        assertThat(BaseString.of(request, protocol("9djdj82h48djs9d2", "kkk9d7dh3k39sjv7", "137131201", "7d8f3e4a")))
                .isEqualTo("POST&http%3A%2F%2Fexample.com%2Frequest&a2%3Dr%2520b%26a3%3D2%2520q"
                        + "%26a3%3Da%26b5%3D%253D%25253D%26c%2540%3D%26c2%3D%26oauth_consumer_key%3D9djdj82h48djs9d2"
                        + "%26oauth_nonce%3D7d8f3e4a%26oauth_signature_method%3DHMAC-SHA1"
                        + "%26oauth_timestamp%3D137131201%26oauth_token%3Dkkk9d7dh3k39sjv7");
    }

    /** The first two are from RFC 5849, section 3.4.1.2. */
    @ParameterizedTest
    @CsvSource({
        "http://EXAMPLE.COM:80/r%20v/X?id=123, http://example.com/r%20v/X&id=123",
        "https://www.example.net:8080/?q=1, https://www.example.net:8080/&q=1",
        "https://user:word@example.net:443#part, https://example.net/&",
        "http://a.example?b=%ff%7e$&&a=é+%&a-=c=d, http://a.example/&a=%C3%A9%20%25&a-=c%3Dd&b=%FF~%24"
    })
    void normalisesTheUrl(String url, String decoded) {
        assertThat(Percent.decode(BaseString.of(get(url), List.of()))).isEqualTo("GET&" + decoded);
    }

    @Test
    void theHostAndContentTypeHeadersSayWhatIsSigned() {
        Outgoing form =
                post("http://127.0.0.1:81/", FORM + "; charset=utf-8", "a=é").withHeader("Host", "Api.Example:80");
        assertThat(Percent.decode(BaseString.of(form, List.of()))).isEqualTo("POST&http://api.example/&a=%C3%A9");
        assertThat(BaseString.of(form.withHeader("Content-Type", "multipart/form-data"), List.of()))
                .endsWith("%2F&");
    }

    @Test
    void aQueryThatWasSignedBeforeIsSignedOnce() {
        fields.put("in", "query").put("realm", "Photos");
        Outgoing signed = signer().sign(signer().sign(PHOTOS));
        assertThat(signed.headers()).isEmpty();
        assertThat(signed.target().query())
                .startsWith("file=vacation.jpg&size=original&oauth_consumer_key=")
                .containsOnlyOnce("oauth_nonce")
                .doesNotContain("realm")
                .endsWith("&oauth_signature=tR3%2BTy81lMeYAr%2FFid0kMTYa%2FWM%3D");
    }

    @Test
    void thePublicKeyVerifiesAnRsaSignature() throws Exception {
        fields.put("privateKey", Keys.pem(Keys.RSA));
        byte[] signature = Base64.getDecoder().decode(SignatureMethod.RSA_SHA1.sign("base", auth()));
        assertThat(Keys.verifies("SHA1withRSA", Keys.RSA.getPublic(), "base", signature))
                .isTrue();
    }

    @Test
    void sendsOnlyTheParametersThatAreSet() {
        fields.put("signatureMethod", "PLAINTEXT")
                .put("consumerSecret", "a&b")
                .put("token", "")
                .put("tokenSecret", "");
        fields.put("callback", "http://a.example/?b")
                .put("verifier", "v")
                .put("nonce", "n-1")
                .put("timestamp", "7");
        assertThat(header(PHOTOS))
                .doesNotContain("oauth_token", "realm", "oauth_body_hash")
                .contains("oauth_callback=\"http%3A%2F%2Fa.example%2F%3Fb\"", "oauth_verifier=\"v\"")
                .contains("oauth_nonce=\"n-1\"", "oauth_timestamp=\"7\"", "oauth_signature=\"a%2526b%26\"");
    }

    /** The SHA-1 hashes are the examples of the OAuth Request Body Hash draft. */
    @Test
    void hashesAnyBodyButAForm() {
        fields.put("includeBodyHash", true);
        assertThat(header(post("a.example", "text/plain", "Hello World!")))
                .contains("oauth_body_hash=\"Lve95gjOVATpfV8EL5X4nxwjKHE%3D\"");
        assertThat(header(PHOTOS)).contains("oauth_body_hash=\"2jmj7l5rSw0yVb%2FvlWAYkK%2FYBwk%3D\"");
        assertThat(header(post("a.example", FORM, "a=1"))).doesNotContain("oauth_body_hash");
        fields.put("signatureMethod", "HMAC-SHA256");
        assertThat(header(PHOTOS)).contains("oauth_body_hash=\"47DEQpj8HBSa%2B%2FTImW%2B5JCeuQeRkm5NMpJWZG3hSuFU%3D\"");
    }

    @ParameterizedTest
    @CsvSource({
        "consumerKey, '', consumer key is empty",
        "signatureMethod, MD5, Use one of HMAC-SHA1",
        "signatureMethod, RSA-SHA1, private key is empty",
        "in, cookie, header or the query"
    })
    void aWrongFieldIsAnError(String field, String value, String cause) {
        fields.put(field, value);
        assertThatThrownBy(() -> header(PHOTOS)).hasMessageContaining(cause);
    }

    private Auth.OAuth1 auth() {
        return (Auth.OAuth1) Json.read(fields, Auth.class);
    }

    private Signer signer() {
        return new OAuth1Signer(
                auth(), () -> "kllo9940pd9333jh", Clock.fixed(Instant.ofEpochSecond(1191242096), ZoneOffset.UTC));
    }

    private String header(Outgoing request) {
        return signer().sign(request).header("Authorization").orElseThrow();
    }

    private static List<Row> protocol(String consumerKey, String token, String timestamp, String nonce) {
        return List.of(
                Row.of("oauth_consumer_key", consumerKey),
                Row.of("oauth_token", token),
                Row.of("oauth_signature_method", "HMAC-SHA1"),
                Row.of("oauth_timestamp", timestamp),
                Row.of("oauth_nonce", nonce));
    }

    private static Outgoing get(String url) {
        return new Outgoing("GET", Target.parse(url), List.of(), null);
    }

    private static Outgoing post(String url, String type, String body) {
        return new Outgoing("POST", Target.parse(url), List.of(Row.of("Content-Type", type)), body.getBytes(UTF_8));
    }
}
