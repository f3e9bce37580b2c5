package dev.dashbot.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.secret.Secrets;
import dev.dashbot.send.History;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fixes for hosts that no test may reach, judged from a made-up exchange. */
class OffersTest {
    private static final String PLAIN_PORT = "The TLS handshake failed (Unsupported or unrecognized SSL message).";

    @ParameterizedTest
    @CsvSource({
        "localhost:8080,1",
        "192.168.1.4,1",
        "db.internal,1",
        "api.example.com,0",
        "10.example.com,0",
        "203.0.113.9,0"
    })
    void onlyAPrivateHostIsOfferedPlainHttp(String host, int edits) {
        Diagnosis diagnosis = diagnose("https://" + host, Exchange.Code.TLS, PLAIN_PORT);
        assertThat(diagnosis.findings()).extracting(Message.Finding::code).containsExactly("https_to_plain_port");
        assertThat(diagnosis.edits()).hasSize(edits);
    }

    @Test
    void aBadCertificateIsNeverMendedByNotChecking() {
        Diagnosis diagnosis = diagnose(
                "https://a.example",
                Exchange.Code.TLS,
                "The certificate of a.example:443 is self-signed or from an unknown authority. If you trust this server, switch off TLS checks in the request's settings.");
        assertThat(diagnosis.edits()).isEmpty();
        assertThat(diagnosis.findings())
                .singleElement()
                .asString()
                .contains("trust store")
                .doesNotContain("switch off");
    }

    @Test
    void aSlipInLocalhostIsMended() {
        assertThat(diagnose("http://localhots:3000/a", Exchange.Code.DNS, "Not found.")
                        .edits())
                .containsExactly(new Edit("update_url", "", "http://localhost:3000/a"));
    }

    @Test
    void aPortForTlsThatHangsUpIsOfferedHttps() {
        String hungUp = "It closed the connection. Check whether that port needs https://.";
        assertThat(diagnose("http://a.example:8443", Exchange.Code.CONNECTION, hungUp)
                        .edits())
                .containsExactly(new Edit("update_url", "", "https://a.example:8443"));
        assertThat(diagnose("http://a.example:8080", Exchange.Code.CONNECTION, hungUp)
                        .edits())
                .isEmpty();
    }

    @Test
    void anUnknownHostIsToldApartByItsName() {
        assertThat(diagnose("https://api.example.com", Exchange.Code.DNS, "Not found.")
                        .findings())
                .anyMatch(finding -> finding.message().contains("an example from the documentation"));
        assertThat(diagnose("http://orders:8080", Exchange.Code.DNS, "Not found.")
                        .findings())
                .anyMatch(finding -> finding.message().contains("only inside its own network"));
    }

    @Test
    void aRuleThatThrowsIsReportedAndTheOthersStillSpeak() {
        List<Throwable> faults = new ArrayList<>();
        Supplier<List<SendRecord>> broken = () -> {
            throw new IllegalStateException("unreadable");
        };

        Diagnosis diagnosis = diagnose("https://api.example.com", Exchange.Code.DNS, "Not found.", broken, faults::add);

        assertThat(diagnosis.findings()).extracting(Message.Finding::code).contains("dns", "rule_failed");
        assertThat(faults).isNotEmpty();
    }

    private static Diagnosis diagnose(String url, Exchange.Code code, String error) {
        return diagnose(url, code, error, List::of, fault -> {
            throw new AssertionError(fault);
        });
    }

    private static Diagnosis diagnose(
            String url,
            Exchange.Code code,
            String error,
            Supplier<List<SendRecord>> earlier,
            Consumer<Throwable> onFault) {
        Request request = Request.builder().url(url).build();
        Exchange exchange = new Exchange(
                "e",
                "r",
                "2024-01-01T00:00:00Z",
                new Exchange.Sent("GET", url, List.of()),
                null,
                new Exchange.Failure(code, error),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        Variables variables = Variables.of(List.of());
        History history = new History(new SendRecord(request, exchange, () -> new byte[0]), earlier);
        return Diagnosis.of(
                new Evidence(
                        request, Auth.none(), variables, List.of(), history, null, new Secrets(variables).masker()),
                onFault);
    }
}
