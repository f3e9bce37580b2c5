package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Review;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Times;
import dev.dashbot.llm.Prompt;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Message;
import java.util.List;

/** Writes replies into their threads, each with its actions and their files in one change. */
record Replies(Store store) {
    Message.Reply save(
            String threadId, String replyTo, Answer answer, List<Review.Offer> offers, List<Message.Dropped> dropped) {
        Message.Reply reply = new Message.Reply(
                Ids.next(),
                threadId,
                Times.now(),
                replyTo,
                answer.model().isEmpty() ? Message.Source.BUILTIN : Message.Source.MODEL,
                answer.model(),
                answer.explanation(),
                answer.findings(),
                offers.stream().map(Review.Offer::action).toList(),
                dropped,
                answer.modelError());
        return save(reply, offers, answer.attachments(), answer.prompts());
    }

    Message.Reply saveFromAgent(
            String agent, String threadId, String explanation, Review review, List<Attachment> attachments) {
        Message.Reply reply = new Message.Reply(
                Ids.next(),
                threadId,
                Times.now(),
                "",
                Message.Source.MODEL,
                "",
                agent,
                explanation,
                List.of(),
                review.offers().stream().map(Review.Offer::action).toList(),
                review.dropped(),
                null);
        return save(reply, review.offers(), attachments, List.of());
    }

    private Message.Reply save(
            Message.Reply reply, List<Review.Offer> offers, List<Attachment> attachments, List<Prompt> prompts) {
        return store.write(tables -> {
            if (!reply.replyTo().isEmpty()) {
                OpenQuestions.answered(tables, reply.replyTo());
            }
            tables.messages().add(reply);
            for (int ordinal = 0; ordinal < offers.size(); ordinal++) {
                tables.actions()
                        .add(
                                reply.id(),
                                ordinal,
                                offers.get(ordinal).action(),
                                offers.get(ordinal).plan());
            }
            attachments.forEach(file -> tables.attachments().addFor(reply.id(), file));
            if (!prompts.isEmpty()) {
                tables.messages().addPrompts(reply.id(), Json.write(SentPrompts.of(prompts)));
            }
            return reply;
        });
    }
}
