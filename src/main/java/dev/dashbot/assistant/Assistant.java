package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.Handlers;
import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.task.Task;
import dev.dashbot.assistant.task.Tasks;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Times;
import dev.dashbot.imports.Importers;
import dev.dashbot.imports.Source;
import dev.dashbot.llm.Models;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Answers messages. It proposes and never applies. Safe for many threads at once. */
public final class Assistant {
    private final Store store;
    private final Importers importers;
    private final Handlers handlers;
    private final TaskRunner tasks;
    private final String modelKey;

    /** {@code modelKey} is the model's API key, which is masked like any other credential. */
    public Assistant(Store store, Importers importers, Handlers handlers, Models models, String modelKey) {
        this.store = store;
        this.importers = importers;
        this.handlers = handlers;
        this.tasks = new TaskRunner(models);
        this.modelKey = modelKey;
    }

    /**
     * Blocks until the reply is in its thread. A model's explanation goes to {@code onText} as it is written.
     *
     * @throws CancellationException if cancelled; the question stays in the thread, with no reply
     */
    public Message.Reply answer(Chat chat, Consumer<String> onText, Cancellation cancellation) {
        Task task = Tasks.choose(chat.task(), chat.text());
        Situation situation = store.read(tables -> Situation.of(tables, chat.threadId()));
        Optional<Paste> paste =
                importers.recognise(Source.pasted(chat.text())).map(importer -> Paste.read(importer, chat.text()));

        Secrets secrets = situation.secrets();
        secrets.learnValue(modelKey);
        secrets.learnText(chat.text());
        paste.ifPresent(pasted -> pasted.teach(secrets));
        Message.Question question = new Message.Question(
                Ids.next(), chat.threadId(), Times.now(), secrets.masker().mask(chat.text()));
        store.write(tables -> tables.messages().add(question));

        Review review = new Review(handlers, new Draft(situation.request(), situation.variables()), secrets.masker());
        Answer answer = paste.isPresent()
                ? paste.get().answer(situation, secrets.masker(), review)
                : tasks.run(task, chat.text(), situation, secrets, review, onText, cancellation);
        cancellation.throwIfCancelled();
        return save(question, answer, review);
    }

    private Message.Reply save(Message.Question question, Answer answer, Review review) {
        List<Review.Offer> offers = review.offers();
        Message.Reply reply = new Message.Reply(
                Ids.next(),
                question.threadId(),
                Times.now(),
                question.id(),
                answer.model().isEmpty() ? Message.Source.BUILTIN : Message.Source.MODEL,
                answer.model(),
                answer.explanation(),
                answer.findings(),
                offers.stream().map(Review.Offer::action).toList(),
                review.dropped(),
                answer.modelError());
        return store.write(tables -> {
            tables.messages().add(reply);
            for (int ordinal = 0; ordinal < offers.size(); ordinal++) {
                tables.actions()
                        .add(
                                reply.id(),
                                ordinal,
                                offers.get(ordinal).action(),
                                Json.write(offers.get(ordinal).plan()));
            }
            answer.attachments().forEach(tables.attachments()::add);
            return reply;
        });
    }
}
