package dev.dashbot.assistant;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Times;
import dev.dashbot.store.OpenQuestionTable.Open;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps in the database which questions are being answered. So processes take turns in a thread, and a question whose
 * process has died gets a reply that says so. Safe for many threads.
 */
public final class OpenQuestions implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OpenQuestions.class);

    /** Several renewals long, which allows for a slow write and for clocks that differ a little. */
    private static final Duration HOLD = Duration.ofSeconds(30);

    private static final Duration RENEWAL = Duration.ofSeconds(5);
    private static final Duration POLL = Duration.ofMillis(200);

    /** Another question is open in the thread. */
    static final class ThreadTaken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("questions"));
    private final AtomicBoolean isWatching = new AtomicBoolean();
    private final Set<String> ownIds = ConcurrentHashMap.newKeySet();
    private final Holder holder = Holder.ofThisProcess();
    private final Store store;

    OpenQuestions(Store store) {
        this.store = store;
    }

    /** Marks the questions that were abandoned, now and from now on. */
    public void watch() {
        keepUp();
        startTimer();
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    /** Throws {@link ThreadTaken}. Whatever comes of the transaction, {@link #forget} has to follow. */
    void open(Tables tables, Message.Question question) {
        ownIds.add(question.id());
        startTimer();
        Open open = new Open(
                question.threadId(), question.id(), holder.name(), Instant.now().plus(HOLD));
        if (!tables.openQuestions().add(open)) {
            throw new ThreadTaken();
        }
    }

    /** A process that had only stalled takes back the word that it was interrupted. */
    static void answered(Tables tables, String questionId) {
        if (!tables.openQuestions().remove(questionId)) {
            tables.messages().delete(noticeId(questionId));
        }
    }

    /** Leaves the question with no reply. */
    void withdraw(String questionId) {
        if (!ownIds.contains(questionId)) {
            return;
        }
        try {
            store.write(tables -> tables.openQuestions().remove(questionId));
        } catch (RuntimeException e) {
            LOG.debug("The question stays open, and is marked as interrupted once the database takes writes", e);
        }
    }

    Message.Reply interrupt(String threadId, String questionId) {
        Message.Reply notice = notice(threadId, questionId);
        return store.write(tables ->
                tables.openQuestions().remove(questionId) ? tables.messages().add(notice) : notice);
    }

    void forget(String questionId) {
        ownIds.remove(questionId);
    }

    void awaitFree(String threadId, Cancellation cancellation) {
        while (markAbandoned().stream().anyMatch(open -> open.threadId().equals(threadId))) {
            LockSupport.parkNanos(POLL.toNanos());
            cancellation.throwIfCancelled();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // keepUp() handles its own failures.
    private void startTimer() {
        if (!isWatching.getAndSet(true)) {
            timer.scheduleWithFixedDelay(this::keepUp, RENEWAL.toSeconds(), RENEWAL.toSeconds(), TimeUnit.SECONDS);
        }
    }

    private void keepUp() {
        try {
            if (!ownIds.isEmpty()) {
                store.write(tables -> tables.openQuestions()
                        .holdUntil(holder.name(), Instant.now().plus(HOLD)));
            }
            markAbandoned();
        } catch (RuntimeException | VirtualMachineError e) {
            LOG.debug("The open questions are left for the next round", e);
        }
    }

    /** Gives the questions that were open before. */
    private List<Open> markAbandoned() {
        List<Open> all = store.read(tables -> tables.openQuestions().all());
        all.stream().filter(this::isAbandoned).forEach(this::mark);
        return all;
    }

    private boolean isAbandoned(Open open) {
        return open.holder().equals(holder.name())
                ? !ownIds.contains(open.questionId())
                : open.heldUntil().isBefore(Instant.now()) || holder.seesEnded(open.holder());
    }

    private void mark(Open open) {
        Message.Reply notice = notice(open.threadId(), open.questionId());
        store.write(tables ->
                tables.openQuestions().removeUnchanged(open) ? tables.messages().add(notice) : notice);
    }

    private static Message.Reply notice(String threadId, String questionId) {
        return new Message.Reply(
                noticeId(questionId),
                threadId,
                Times.now(),
                questionId,
                Message.Source.BUILTIN,
                "",
                "",
                List.of(),
                List.of(),
                List.of(),
                new Message.ModelError(
                        "interrupted",
                        "This reply was interrupted before Dashbot could finish and save it. Ask again."));
    }

    private static String noticeId(String questionId) {
        return Ids.of("interrupted " + questionId);
    }
}
