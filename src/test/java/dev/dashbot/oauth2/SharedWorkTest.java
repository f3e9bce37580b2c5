package dev.dashbot.oauth2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Cancellation;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class SharedWorkTest {
    private final List<Runnable> started = new CopyOnWriteArrayList<>();
    private final SharedWork<String> shared = new SharedWork<>(started::add);
    private final Cancellation leaving = new Cancellation();

    @Test
    void goesOnWhenTheOneWhoBeganItLeaves() throws Exception {
        FutureTask<String> first = waiter(leaving);
        FutureTask<String> second = waiter(new Cancellation());
        leaving.cancel();
        assertThatThrownBy(first::get).hasCauseInstanceOf(CancellationException.class);
        assertThat(started).hasSize(1);
        started.get(0).run();
        assertThat(second.get()).isEqualTo("done");
    }

    @Test
    void beginsAnewAfterAllHaveLeft() throws Exception {
        FutureTask<String> first = waiter(leaving);
        leaving.cancel();
        assertThatThrownBy(first::get).hasCauseInstanceOf(CancellationException.class);
        FutureTask<String> second = waiter(new Cancellation());
        assertThat(started).hasSize(2);
        started.forEach(Runnable::run);
        assertThat(second.get()).isEqualTo("done");
    }

    /** Returns once it waits. */
    private FutureTask<String> waiter(Cancellation cancellation) {
        FutureTask<String> task = new FutureTask<>(() ->
                shared.await("key", false, cancellation, abandoned -> abandoned.isCancelled() ? "abandoned" : "done"));
        Thread thread = new Thread(task);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        return task;
    }
}
