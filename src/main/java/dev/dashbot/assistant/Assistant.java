package dev.dashbot.assistant;

import static java.util.Objects.requireNonNull;

import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.Handlers;
import dev.dashbot.assistant.action.ImportPlan;
import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.context.Situations;
import dev.dashbot.assistant.paste.Pastes;
import dev.dashbot.assistant.task.Task;
import dev.dashbot.assistant.task.Tasks;
import dev.dashbot.assistant.trial.Trials;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Fetcher;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importers;
import dev.dashbot.llm.ModelException;
import dev.dashbot.log.Faults;
import dev.dashbot.log.Log;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.ActionTable;
import dev.dashbot.store.Store;
import dev.dashbot.store.StoredCredentials;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Spec;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Answers messages. It proposes and never applies. Safe for many threads at once. */
public final class Assistant {
    /** Past this many at once, a spec's summary goes without the model's remarks. */
    private static final int MAX_REMARKS = 16;

    private final Executor background = new ThreadPoolExecutor(
            0,
            MAX_REMARKS,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            new DaemonThreads("remarks"),
            new ThreadPoolExecutor.DiscardPolicy());
    private final ChatLine line = new ChatLine(ChatLine.MAX_RUNNING);
    private final OpenQuestions openQuestions;
    private final Store store;
    private final Importers importers;
    private final Fetcher fetcher;
    private final Handlers handlers;
    private final Pastes pastes;
    private final Situations situations;
    private final Tasks tasks;
    private final TaskRunner runner;
    private final Replies replies;
    private final StoredCredentials credentials;
    private final ModelChoice models;
    private final Faults faults;

    public Assistant(
            Store store,
            Importers importers,
            Fetcher fetcher,
            Handlers handlers,
            Situations situations,
            Trials trials,
            Tasks tasks,
            ModelChoice models,
            Log log,
            Faults faults) {
        this.store = store;
        this.importers = importers;
        this.fetcher = fetcher;
        this.handlers = handlers;
        this.pastes = new Pastes(store);
        this.situations = situations;
        this.tasks = tasks;
        this.runner = new TaskRunner(models, trials, log);
        this.credentials = new StoredCredentials(store);
        this.replies = new Replies(store);
        this.openQuestions = new OpenQuestions(store);
        this.models = models;
        this.faults = faults;
    }

    /**
     * Blocks until the reply is in its thread.
     *
     * @throws CancellationException if cancelled; the question stays in the thread, with no reply
     */
    public Message.Reply answer(Chat chat, ChatListener listener, Cancellation cancellation) {
        return answer(line.join(chat), listener, cancellation);
    }

    /** The same for a chat that has its place in the {@link #line} already. Closes the place. */
    public Message.Reply answer(ChatLine.Place place, ChatListener listener, Cancellation cancellation) {
        try (place) {
            place.awaitTurn(listener, cancellation);
            place.stop().onCancel(cancellation::cancel);
            while (true) {
                try {
                    return takeTurn(place, listener, cancellation);
                } catch (OpenQuestions.ThreadTaken e) {
                    listener.onProgress(ChatLine.WAITING);
                    openQuestions.awaitFree(place.chat().threadId(), cancellation);
                }
            }
        } catch (CancellationException e) {
            throw place.stop().isCancelled() ? Problem.stopping() : e;
        }
    }

    public ChatLine line() {
        return line;
    }

    public OpenQuestions openQuestions() {
        return openQuestions;
    }

    /** However it ends, the question is no longer open. */
    private Message.Reply takeTurn(ChatLine.Place place, ChatListener listener, Cancellation cancellation) {
        String questionId = Ids.next();
        try {
            return reply(place.chat(), questionId, listener, cancellation);
        } catch (RuntimeException e) {
            if (e instanceof CancellationException && place.stop().isCancelled()) {
                return openQuestions.interrupt(place.chat().threadId(), questionId);
            }
            openQuestions.withdraw(questionId);
            throw e;
        } finally {
            openQuestions.forget(questionId);
        }
    }

    private Message.Reply reply(Chat chat, String questionId, ChatListener listener, Cancellation cancellation) {
        Intake intake = Intake.of(chat, store);
        Task task = tasks.choose(chat.task(), intake.text());
        Situation situation = situations.of(chat.threadId());
        Secrets secrets = secrets(situation);
        secrets.learnText(intake.text());
        if (intake.file() != null) {
            secrets.learnText(intake.question());
        }

        Optional<String> url = intake.file() == null ? Fetcher.loneUrl(intake.text()) : Optional.empty();
        Optional<Paste> pasted = intake.isBareFile() || importers.recognise(intake.source())
                ? Optional.of(Paste.read(() -> importers.read(intake.source()), secrets))
                : Optional.empty();
        // A collection marks its credentials in its own ways, which masking a broken one could miss.
        boolean isOpaque = pasted.isPresent()
                && intake.source().isDocument()
                && pasted.flatMap(Paste::imported).map(Imported::spec).isEmpty();
        Message.Question question = saveQuestion(
                questionId,
                chat.threadId(),
                isOpaque ? intake.asFile() : intake,
                pasted.isPresent() || url.isPresent(),
                secrets.masker());
        Optional<Paste> paste = pasted.or(() ->
                url.map(link -> Paste.read(() -> importers.read(fetcher.fetch(link, cancellation)), secrets)));

        Optional<Spec> spec = paste.flatMap(Paste::imported).map(Imported::spec);
        Draft draft = draft(situation, spec);
        Review review = new Review(handlers, draft, situation.inherited(), situation.lastSend(), secrets.masker());
        Answer answer = paste.isPresent()
                ? paste.get().answer(pastes, draft, secrets.masker(), review)
                : runner.run(
                        task,
                        new Turn(
                                intake.question(),
                                chat.allowUnsafe(),
                                situation,
                                secrets,
                                review,
                                listener,
                                cancellation,
                                fault -> faults.report("A part of the task " + task.name() + " failed", fault)));
        cancellation.throwIfCancelled();
        Message.Reply reply = replies.save(chat.threadId(), question.id(), answer, review.offers(), review.dropped());
        if (spec.isPresent()) {
            store.authors().carrying(background).execute(() -> addRemarks(reply, secrets.masker()));
        }
        return reply;
    }

    /** Offers one operation of an offered import for its thread's request, in a reply of its own. */
    public Message.Reply propose(String actionId, String key) {
        ActionTable.Stored stored = store.read(tables -> tables.actions().get(actionId));
        Imported all = store.read(ImportPlan.of(stored)::load);
        Imported one = all.only(all.keys().indexOf(all.checkKeys(List.of(key)).get(0)));
        Situation situation = situations.of(stored.threadId());
        Secrets secrets = secrets(situation);
        Paste.teach(one, secrets);
        Draft draft = draft(situation, Optional.ofNullable(one.spec()));
        Review review = new Review(handlers, draft, situation.inherited(), situation.lastSend(), secrets.masker());
        Answer answer = Answer.builtIn(pastes.offerEach(one, draft, secrets.masker(), review), List.of());
        return replies.save(stored.threadId(), "", answer, review.offers(), review.dropped());
    }

    /** Where a coding agent leaves what it proposes. */
    public AgentInbox inbox() {
        return new AgentInbox(store, importers, handlers);
    }

    /** A whole thread. What has become known as a credential since it was written is masked too. */
    public Transcript transcript(String threadId) {
        Situation situation = situations.of(threadId);
        return Transcript.of(
                threadId,
                situation.request(),
                store.read(tables -> tables.messages().all(threadId)),
                secrets(situation).masker());
    }

    /** Finds a text in every thread, masked as in a transcript. */
    public ThreadSearch.Result search(String query) {
        return new ThreadSearch(store, query, this::searchScope).run();
    }

    private Optional<ThreadSearch.Scope> searchScope(String threadId) {
        boolean isDeleted = !threadId.equals(Message.GLOBAL_THREAD)
                && store.read(tables -> tables.requests().find(threadId)).isEmpty();
        if (isDeleted) {
            return Optional.empty();
        }
        Situation situation = situations.of(threadId);
        Masker masker = secrets(situation).masker();
        return Optional.of(new ThreadSearch.Scope(Transcript.title(situation.request(), masker), masker));
    }

    private Secrets secrets(Situation situation) {
        Secrets secrets = situation.secrets();
        secrets.adopt(credentials.current());
        models.keys().forEach(secrets::learnValue);
        return secrets;
    }

    /** What was pasted for importing is never needed unmasked again. */
    private Message.Question saveQuestion(String id, String threadId, Intake intake, boolean isImport, Masker masker) {
        Message.Question question = intake.toMessage(id, threadId, masker);
        return store.write(tables -> {
            if (intake.isFileNew()) {
                tables.attachments().add(requireNonNull(intake.file()));
            }
            tables.messages().add(question, isImport ? question.text() : intake.text());
            openQuestions.open(tables, question);
            return question;
        });
    }

    private Draft draft(Situation situation, Optional<Spec> spec) {
        Spec known = spec.flatMap(
                        described -> store.read(tables -> tables.specs().find(described.id())))
                .orElse(null);
        return new Draft(situation.request(), situation.variables(), known);
    }

    /** Nobody waits for remarks, so a model's failure to make any is only logged. */
    private void addRemarks(Message.Reply summary, Masker masker) {
        try {
            runner.remarks(summary, masker)
                    .filter(answer -> store.read(tables -> tables.messages().exists(summary.id())))
                    .ifPresent(answer ->
                            replies.save(summary.threadId(), summary.replyTo(), answer, List.of(), List.of()));
        } catch (ModelException | CancellationException ignored) {
            // The summary stands on its own.
        } catch (RuntimeException e) {
            faults.report("Adding the model's remarks on a spec failed", e);
        }
    }
}
