package dev.dashbot.llm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Cancellation;
import dev.dashbot.testing.ModelCall;
import dev.dashbot.testing.ModelStub;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelDeadlineTest {
    @EveryProvider
    void givesUpOnSilenceBeforeOrAfterTheHeaders(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.idle = Rig.SHORT;
            for (String start : List.of("", "{\"explanation\":\"A")) {
                rig.stub.hold(start, "");

                assertThat(rig.failure("timeout")).contains("DASHBOT_MODEL_IDLE_SECONDS");
                for (ModelCall call : rig.stub.calls()) {
                    call.awaitClosed();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            openai    | : still working
            openai    | data: {"choices":[{"delta":{"content":""}}]}
            anthropic | data: {"type":"ping"}
            """)
    void keepAlivesAreSilence(String provider, String event) {
        try (Rig rig = new Rig(provider)) {
            rig.idle = Rig.SHORT;
            rig.stub.script(repeating(event));

            rig.failure("timeout");
        }
    }

    @Test
    void endlessThinkingMeetsTheTotalDeadline() {
        try (Rig rig = new Rig("ollama")) {
            rig.total = Rig.SHORT;
            rig.stub.script(repeating("{\"message\":{\"role\":\"assistant\",\"thinking\":\"Hm\"},\"done\":false}"));

            rig.failure("too_slow");
        }
    }

    @EveryProvider
    void returnsAFinishedReplyThoughTheServerKeepsTheStreamOpen(String provider) throws Exception {
        try (Rig rig = new Rig(provider)) {
            rig.idle = Duration.ofHours(1);
            rig.total = Duration.ofHours(1);
            rig.stub.script(call -> {
                call.text("Hi").finish();
                call.awaitClosed();
            });

            assertThat(rig.completeInBackground().get(20, TimeUnit.SECONDS).text())
                    .isEqualTo("Hi");
        }
    }

    @EveryProvider
    void cancellingClosesTheConnectionBeforeOrAfterTheHeaders(String provider) throws Exception {
        for (String start : List.of("", "Half")) {
            try (Rig rig = new Rig(provider)) {
                ModelStub.Hold hold = rig.stub.hold(start, "");
                Future<Completion> reply = rig.completeInBackground();
                ModelCall call = hold.awaitHeld();

                rig.cancellation.cancel();

                assertCancelled(reply);
                call.awaitClosed();
            }
        }
    }

    @Test
    void passesNothingOnAfterCancelling() throws Exception {
        try (Rig rig = new Rig("openai")) {
            Model model = rig.model();

            assertThatThrownBy(() -> model.complete(
                            Rig.PROMPT,
                            piece -> {
                                rig.pieces.add(piece);
                                rig.cancellation.cancel();
                            },
                            rig.cancellation))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(rig::complete).isInstanceOf(CancellationException.class);
            assertThat(rig.pieces).hasSize(1);
            assertThat(rig.stub.calls()).hasSize(1);
        }
    }

    @Test
    void cancellingEndsTheWaitBetweenAttempts() {
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();

        assertThatThrownBy(() -> Timing.of(Rig.SHORT).pause().await(Duration.ofHours(1), cancellation))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void closingCancelsTheCallsInProgress() throws Exception {
        try (Rig rig = new Rig("openai")) {
            ModelStub.Hold hold = rig.stub.hold("Half", "");
            Future<Completion> reply = rig.completeInBackground();
            ModelCall call = hold.awaitHeld();

            rig.models().close();

            assertCancelled(reply);
            call.awaitClosed();
        }
    }

    @Test
    void aListenersFailureReachesTheCallerAndClosesTheConnection() throws Exception {
        try (Rig rig = new Rig("gemini")) {
            rig.stub.hold("Half", "");
            Model model = rig.model();
            IllegalStateException failure = new IllegalStateException();

            assertThatThrownBy(() -> model.complete(
                            Rig.PROMPT,
                            piece -> {
                                throw failure;
                            },
                            rig.cancellation))
                    .isSameAs(failure);
            rig.stub.calls().get(0).awaitClosed();
        }
    }

    @Test
    void aHeldReplyGoesOnWhenReleased() throws Exception {
        try (Rig rig = new Rig("ollama")) {
            ModelStub.Hold hold = rig.stub.hold("Half", " and half");
            Future<Completion> reply = rig.completeInBackground();
            hold.awaitHeld();

            hold.release();

            assertThat(reply.get().text()).isEqualTo("Half and half");
        }
    }

    @Test
    void noCallWaitsForAnother() throws Exception {
        int count = 200;
        try (Rig rig = new Rig("openai")) {
            CountDownLatch allOpen = new CountDownLatch(count);
            rig.stub.script(call -> {
                allOpen.countDown();
                allOpen.await();
                call.text("Hi").finish();
            });

            List<Future<Completion>> replies =
                    Stream.generate(rig::completeInBackground).limit(count).toList();

            for (Future<Completion> reply : replies) {
                assertThat(reply.get().text()).isEqualTo("Hi");
            }
        }
    }

    private static void assertCancelled(Future<Completion> reply) {
        assertThatThrownBy(() -> reply.get(20, TimeUnit.SECONDS)).hasCauseInstanceOf(CancellationException.class);
    }

    private static ModelStub.Script repeating(String event) {
        return call -> {
            call.text("");
            while (true) {
                call.raw(event + "\n\n");
            }
        };
    }
}
