package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.workspace.Exchange;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Ends a send's blocking work at its time-out, or when the user cancels. */
final class Deadline implements AutoCloseable {
    private final Cancellation byUser;
    private final Cancellation ended = new Cancellation();
    private final CompletableFuture<Boolean> timer = new CompletableFuture<>();
    private final long timeoutMs;

    @SuppressWarnings("FutureReturnValueIgnored") // The timer never fails; it is only cancelled.
    Deadline(long timeoutMs, Cancellation byUser) {
        this.timeoutMs = timeoutMs;
        this.byUser = byUser;
        byUser.onCancel(ended::cancel);
        if (timeoutMs > 0) {
            timer.completeOnTimeout(true, timeoutMs, TimeUnit.MILLISECONDS).thenRun(ended::cancel);
        }
    }

    /** Runs {@code abort} when the send has to end, or has ended. */
    void onEnd(Runnable abort) {
        ended.onCancel(abort);
    }

    boolean hasEnded() {
        return ended.isCancelled();
    }

    /** Why the send had to end, if it had to. This is then the true cause of whatever I/O failed. */
    Optional<SendFailure> failure(Trace.Phase phase) {
        return failure(phase.activity);
    }

    Optional<SendFailure> failure(String activity) {
        if (byUser.isCancelled()) {
            return Optional.of(
                    new SendFailure(Exchange.Code.CANCELLED, "The send was cancelled while " + activity + "."));
        }
        String message =
                "The time-out of %d ms ran out while %s. Check the server, or raise the time-out in the request's settings.";
        return ended.isCancelled()
                ? Optional.of(new SendFailure(Exchange.Code.TIMEOUT, message.formatted(timeoutMs, activity)))
                : Optional.empty();
    }

    @Override
    public void close() {
        timer.cancel(false);
        ended.cancel();
    }
}
