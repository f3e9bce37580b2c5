package dev.dashbot.oauth2;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.log.Faults;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Token;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A running {@link Flow}. Its first ending counts, and stops whatever it still does. Safe for any thread. */
final class Attempt {
    /** For each call to the provider: a send's default. */
    private static final Duration CALL_LIMIT = Duration.ofSeconds(30);

    private final String id = Ids.next();
    private final Cancellation ended = new Cancellation();
    private final Call call;
    private final TokenCache cache;
    private final Masker masker;
    private final Faults faults;

    /** Runs a step in the name of whoever began the flow. */
    private final Executor asStarter;

    private Flow flow = new Flow(id, Flow.Status.WAITING, null, null, null, "Waiting for the provider.");

    Attempt(Client client, boolean verifyTls, TokenCache cache, Masker masker, Faults faults, Executor asStarter) {
        this.call = new Call(client, verifyTls, CALL_LIMIT, ended);
        this.cache = cache;
        this.masker = masker;
        this.faults = faults;
        this.asStarter = asStarter;
    }

    Call call() {
        return call;
    }

    Masker masker() {
        return masker;
    }

    synchronized Flow flow() {
        return flow;
    }

    /** The clean-up runs before anyone sees the ending. */
    void onEnd(Runnable cleanUp) {
        ended.onCancel(cleanUp);
    }

    /** Runs a step. Whatever it throws ends the flow. */
    void run(Runnable step) {
        try {
            asStarter.execute(step);
        } catch (OAuthFailure failure) {
            fail(failure.code(), failure.detail());
        } catch (Problem problem) {
            fail(Flow.Code.INVALID_AUTH, problem.detail());
        } catch (CancellationException over) {
            cancel();
        } catch (RuntimeException bug) {
            faults.report("A sign-in failed", bug);
            fail(Flow.Code.INTERNAL, "The sign-in failed inside Dashbot. Its log has the cause.");
        }
    }

    /** Blocks until the timer is up, or throws a {@link CancellationException} when the flow ends. */
    void await(CompletableFuture<Duration> timer) {
        onEnd(() -> timer.cancel(false));
        timer.join();
    }

    synchronized void waitForUser(String url, @Nullable String userCode, String message) {
        if (!ended.isCancelled()) {
            flow = new Flow(id, Flow.Status.WAITING, url, userCode, null, message);
        }
    }

    /** A token that comes after the ending is not kept. */
    synchronized void succeed(Token token) {
        if (!ended.isCancelled()) {
            cache.put(token);
            end(Flow.Status.DONE, null, "Dashbot has the token.");
        }
    }

    void cancel() {
        fail(Flow.Code.CANCELLED, "The sign-in was cancelled.");
    }

    synchronized void fail(Flow.Code code, String message) {
        if (!ended.isCancelled()) {
            end(Flow.Status.FAILED, code, masker.mask(message));
        }
    }

    private void end(Flow.Status status, Flow.@Nullable Code code, String message) {
        flow = new Flow(id, status, null, null, code, message);
        ended.cancel();
    }
}
