package dev.dashbot.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected responses are the examples of RFC 7616, section 3.9.1. */
class DigestSignerTest {
    private static final String CHALLENGE =
            "Digest realm=\"http-auth@example.org\", qop=\"auth, auth-int\", algorithm=%s, nonce=\"7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v\", opaque=\"a,\\\"b\"";

    private static final Clock CLOCK = Clock.fixed(Instant.ofEpochMilli(0xabcdef), ZoneOffset.UTC);

    private final Outgoing request =
            new Outgoing("GET", Target.parse("www.example.org/dir/index.html"), List.of(), null);
    private final Signer signer = new DigestSigner(
            Auth.Digest.of("Mufasa", "Circle of Life"), () -> "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ", CLOCK);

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

    /** Section 3.9.2, with the values of erratum 4897. The name is given decomposed, which the charset undoes. */
    @Test
    void hashesOrEncodesTheUserName() {
        String challenge = "Digest realm=\"api@example.org\", qop=\"auth\", algorithm=SHA-512-256, charset=UTF-8, "
                + "nonce=\"5TsQWLVdgBdmrQ0XsxbDODV+57QdFR34I9HAbC/RVvkK\", userhash=";
        String response = "response=\"3798d4131c277846293534c3edc11bd8a5e4cdcbff78b05db9d95eeb1cec68a5\"";
        Auth.Digest auth = Auth.Digest.of("Ja\u0308søn Doe", "Secret, or not?");
        assertThat(answer(auth, challenge + "true"))
                .contains("username=\"793263caabb707a56211940d90411ea4a575adeccb7e360aeb624ed06ece9b0b\"")
                .contains(response, "userhash=true");
        assertThat(answer(auth, challenge + "false")).contains("username*=UTF-8''J%C3%A4s%C3%B8n%20Doe", response);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Digest qop=auth-int,auth, nonce=n                            | qop=auth,
            digest QOP = "Auth-Int", NONCE = "n"                         | qop=auth-int,
            Digest nonce=m, qop=auth-conf, Digest nonce=n                | nonce="n"
            Digest nonce=n, algorithm=SHA-256, Digest nonce=m            | algorithm=SHA-256
            Negotiate YQ==, Digest nonce=n, realm=r, Basic realm="other" | realm="r"
            Digest nonce=n, opaque=""                                    | opaque=""
            """)
    void readsChallengesAsServersWriteThem(String challenge, String expected) {
        assertThat(answer(Auth.Digest.of("u", "p"), challenge)).contains(expected);
    }

    @Test
    void prefersTheChosenAlgorithmAndQop() {
        Auth.Digest auth = new Auth.Digest("u", "p", "", "", "", "auth-int", "MD5");
        assertThat(answer(auth, CHALLENGE.formatted("SHA-256") + ", " + CHALLENGE.formatted("MD5")))
                .contains("algorithm=MD5", "qop=auth-int");
    }

    @Test
    void namesWhatItCannotAnswer() {
        assertThatThrownBy(() -> answer(Auth.Digest.of("u", "p"), CHALLENGE.formatted("WHIRLPOOL")))
                .hasMessageContaining("algorithm \"WHIRLPOOL\"");
        assertThatThrownBy(() -> answer(Auth.Digest.of("u", "p"), "Digest nonce=n, qop=auth-conf"))
                .hasMessageContaining("qop \"auth-conf\"");
    }

    @Test
    void aKnownNonceThatIsRefusedAndOfferedAgainGetsAHigherCount() {
        Signer known = new DigestSigner(new Auth.Digest("u", "p", "r", "n", "", "auth", ""), () -> "c", CLOCK);
        List<Row> refusal = List.of(Row.of("WWW-Authenticate", "Digest realm=r, nonce=n, qop=auth"));
        assertThat(known.sign(request).header("Authorization").orElseThrow()).contains("nc=00000001");
        assertThat(known.answer(request, refusal)
                        .orElseThrow()
                        .header("Authorization")
                        .orElseThrow())
                .contains("nc=00abcdef");
        assertThat(known.answer(request, refusal)).isEmpty();
    }

    private static String answer(Auth.Digest auth, String challenge) {
        return new DigestSigner(auth, () -> "NTg6RKcb9boFIAS3KrFK9BGeh+iDa/sm6jUMp2wds69v", CLOCK)
                .answer(
                        new Outgoing("GET", Target.parse("api.example.org/doe.json"), List.of(), null),
                        List.of(Row.of("WWW-Authenticate", challenge)))
                .flatMap(answer -> answer.header("Authorization"))
                .orElseThrow();
    }
}
