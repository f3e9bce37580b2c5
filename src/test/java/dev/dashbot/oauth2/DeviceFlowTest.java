package dev.dashbot.oauth2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Auth;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DeviceFlowTest extends OAuth2Rig {
    private static final String CODE = "device_code=zq-device&user_code=WDJB&verification_url=https://login.example/d";
    private static final String PENDING = "400 error=authorization_pending";

    @Test
    void pollsAtThePaceThatTheProviderAsksFor() throws InterruptedException {
        answers(
                CODE + "&interval=2",
                "error=authorization_pending",
                "400 error=slow_down",
                "502 down",
                "access_token=t");
        Flow flow = begin(device());
        assertThat(flow.url()).isEqualTo("https://login.example/d");
        assertThat(flow.userCode()).isEqualTo("WDJB");
        waits(2, 2, 7, 14);
        assertThat(ended(flow).status()).isEqualTo(Flow.Status.DONE);
        assertThat(posted("device_code")).containsExactly("", "zq-device", "zq-device", "zq-device", "zq-device");
        assertThat(provider.received().get(0).text()).isEqualTo("client_id=shop");
        assertThat(sent(device())).isEqualTo("Bearer t");
    }

    @Test
    void endsOnARefusal() throws InterruptedException {
        answers(CODE, "400 error=access_denied");
        Flow flow = begin(device());
        waits(5);
        assertThat(ended(flow).code()).isEqualTo(Flow.Code.REFUSED);
        assertThat(current(flow).message()).contains("access_denied");
    }

    @Test
    void endsWhenTheCodeExpires() throws InterruptedException {
        answers(CODE + "&interval=0&expires_in=2", PENDING);
        Flow flow = begin(device());
        waits(1, 1);
        assertThat(ended(flow).code()).isEqualTo(Flow.Code.TIMEOUT);
    }

    @Test
    void stopsPollingWhenCancelled() throws InterruptedException {
        answers(CODE, PENDING);
        Flow flow = begin(device());
        CompletableFuture<Duration> timer = time.awaitTimer(5);
        assertThat(cancel(flow).code()).isEqualTo(Flow.Code.CANCELLED);
        assertThat(timer.handle((delay, failure) -> failure).join()).isNotNull();
        assertThat(provider.received()).hasSize(1);
    }

    @Test
    void offersOnlyWebPages() {
        answers("device_code=d&user_code=U&verification_uri=javascript:alert(1)");
        assertThat(begin(device()).code()).isEqualTo(Flow.Code.BAD_ANSWER);
    }

    private Auth device() {
        return auth("grant", "device_code", "clientSecret", "");
    }

    private void waits(long... intervals) throws InterruptedException {
        for (long seconds : intervals) {
            assertThat(time.awaitTimer(seconds)).isNotDone();
            time.pass(seconds);
        }
    }
}
