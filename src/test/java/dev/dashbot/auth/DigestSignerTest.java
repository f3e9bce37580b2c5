package dev.dashbot.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected responses are the examples of RFC 7616, section 3.9.1. */
class DigestSignerTest {
    private static final String CHALLENGE =
            "Digest realm=\"http-auth@example.org\", qop=\"auth, auth-int\", algorithm=%s, nonce=\"7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v\", opaque=\"a,\\\"b\"";

    private final Outgoing request =
            new Outgoing("GET", Target.parse("www.example.org/dir/index.html"), List.of(), null);
    private final Signer signer = new DigestSigner(
            Auth.Digest.of("Mufasa", "Circle of Life"), () -> "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ");

    @ParameterizedTest
    @CsvSource({
        "MD5,8ca523f5e9506fed4657c9700eebdbec",
        "SHA-256,753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1"
    })
    void answersTheFirstChallengeThatItKnows(String algorithm, String response) {
        String challenges =
                "Basic realm=\"x\", " + CHALLENGE.formatted("WHIRLPOOL") + ", " + CHALLENGE.formatted(algorithm);
        Outgoing answer = signer.answer(request, List.of(Row.of("www-authenticate", challenges)))
                .orElseThrow();
        assertThat(answer.header("Authorization").orElseThrow())
                .contains("response=\"" + response + "\"", "qop=auth,", "opaque=\"a,\\\"b\"");
    }

    @Test
    void sendsNothingUnchallengedOrToAnotherScheme() {
        assertThat(signer.sign(request).headers()).isEmpty();
        assertThat(signer.answer(request, List.of(Row.of("WWW-Authenticate", "Basic realm=\"x\""))))
                .isEmpty();
    }
}
