package dev.dashbot.script;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Problem;
import dev.dashbot.script.worker.Channel;
import dev.dashbot.script.worker.Ending;
import dev.dashbot.script.worker.Worker;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sees one job through on a worker: it answers the worker's calls, and kills it if it overruns or is cancelled. */
final class Supervisor {
    /** Answers a call; a notice gets no answer. A {@link Problem} refuses the call, and a {@link Limit} ends the job. */
    interface Answerer {
        /** {@code ended} is cancelled when the job's time is up. */
        Optional<String> answer(Channel.Frame call, Cancellation ended);
    }

    /** Time for the worker to stop the script itself, which spares a restart and gives the line. */
    private static final Duration GRACE = Duration.ofMillis(1500);

    private final WorkerPool workers;
    private final Cancellation byUser;
    private final Cancellation ended = new Cancellation();
    private @Nullable WorkerProcess borrowed;
    private double timeMs;

    Supervisor(WorkerPool workers, Cancellation byUser) {
        this.workers = workers;
        this.byUser = byUser;
    }

    /** The job's own time, without the wait for a worker. */
    double timeMs() {
        return timeMs;
    }

    Ending run(Answerer answerer, String job, String... texts) {
        WorkerProcess worker;
        try {
            worker = workers.take(byUser);
        } catch (IOException e) {
            return Ending.threw("The script engine could not start: " + e.getMessage(), 0);
        }
        borrow(worker);
        long start = System.nanoTime();
        List<Future<?>> alarms =
                List.of(after(Worker.TIME_LIMIT, ended::cancel), after(Worker.TIME_LIMIT.plus(GRACE), this::kill));
        byUser.onCancel(() -> {
            ended.cancel();
            kill();
        });
        boolean isReusable = false;
        try {
            worker.channel().write(job, texts);
            Ending ending = serve(worker.channel(), answerer);
            isReusable = ending.kind().leavesWorkerSound();
            boolean isLate = ended.isCancelled() && isReusable;
            return isLate ? new Ending(Ending.Kind.OUT_OF_TIME, "", ending.line(), ending.stack()) : ending;
        } catch (Limit limit) {
            return Ending.threw(String.valueOf(limit.getMessage()), 0);
        } catch (Channel.TooLarge e) {
            return Ending.threw("It made a text of over 64 MiB. Make it smaller.", 0);
        } catch (IOException workerEnded) {
            return ended.isCancelled() ? Ending.of(Ending.Kind.OUT_OF_TIME) : worker.causeOfDeath();
        } finally {
            alarms.forEach(alarm -> alarm.cancel(false));
            timeMs = Math.round((System.nanoTime() - start) / 10_000.0) / 100.0;
            if (!isReusable) {
                kill();
            }
            borrow(null);
            workers.giveBack(worker);
            byUser.throwIfCancelled();
        }
    }

    private Ending serve(Channel channel, Answerer answerer) throws IOException {
        while (true) {
            Channel.Frame frame = channel.read();
            if (frame.name().equals(Ending.FRAME)) {
                return Ending.read(frame);
            }
            try {
                Optional<String> answer = answerer.answer(frame, ended);
                if (answer.isPresent()) {
                    channel.write("answer", answer.get());
                }
            } catch (Problem refusal) {
                channel.write("refused", refusal.detail());
            }
        }
    }

    private synchronized void borrow(@Nullable WorkerProcess worker) {
        borrowed = worker;
    }

    /** Does nothing once the worker has gone back, when it may be another script's. */
    private synchronized void kill() {
        if (borrowed != null) {
            borrowed.kill();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The timer never fails; it is only cancelled.
    private static Future<?> after(Duration delay, Runnable work) {
        CompletableFuture<Boolean> timer = new CompletableFuture<>();
        timer.completeOnTimeout(true, delay.toMillis(), TimeUnit.MILLISECONDS).thenRun(work);
        return timer;
    }
}
