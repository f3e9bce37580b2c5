package dev.dashbot.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Times;
import dev.dashbot.diagnose.Evidence;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.History;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlownessTest {
    @Test
    void namesTheLongestPhaseAndComparesWithEarlierSends() {
        assertThat(remarks(send(2000, 1500), send(100, 0), send(120, 0), send(9000, 0)))
                .singleElement()
                .extracting(Remark::message)
                .isEqualTo(
                        "It was slow: 1.5 s of its 2.0 s went on looking up the host's name. The 3 sends before typically took 120 ms.");
    }

    @Test
    void isSilentOnASendThatIsAsQuickAsEver() {
        assertThat(remarks(send(400, 0), send(350, 0))).isEmpty();
        assertThat(remarks(send(400, 0), send(50, 0))).hasSize(1);
    }

    private static List<Remark> remarks(SendRecord last, SendRecord... earlier) {
        Variables variables = Variables.of(List.of());
        History history = new History(last, () -> List.of(earlier));
        Masker masker = new Secrets(variables).masker();
        Evidence evidence = new Evidence(last.request(), Auth.none(), variables, List.of(), history, null, masker);
        return Explanation.of(evidence).remarks();
    }

    private static SendRecord send(double timeMs, double dnsMs) {
        Exchange.Timings timings = new Exchange.Timings(dnsMs, 0, 0, timeMs - dnsMs, 0);
        Exchange.Response response = new Exchange.Response(204, "", List.of(), "", 0, false, false, timeMs, timings);
        Exchange.Sent sent = new Exchange.Sent("GET", "http://a.example/", List.of());
        Exchange exchange =
                new Exchange("e", "r", Times.now(), sent, response, null, List.of(), List.of(), List.of(), List.of());
        return new SendRecord(Request.builder().build(), exchange, () -> new byte[0]);
    }
}
