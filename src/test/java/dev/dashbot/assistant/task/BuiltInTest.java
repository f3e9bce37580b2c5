package dev.dashbot.assistant.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuiltInTest {
    @Test
    void aTaskThatThrowsIsReportedAndLeavesTheModelItsTurn() {
        List<Throwable> faults = new ArrayList<>();

        BuiltIn answer = BuiltIn.guarded(
                        () -> {
                            throw new StackOverflowError();
                        },
                        faults::add)
                .orElseThrow();

        assertThat(answer.explanation()).contains("fault of its own");
        assertThat(answer.isFinal()).isFalse();
        assertThat(faults).hasSize(1);
    }
}
