package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Review;
import dev.dashbot.base.Markdown;
import dev.dashbot.llm.Prompt;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A reply's words, and who wrote them. Its actions are in the {@link Review}.
 *
 * @param model the model that wrote it; empty for a built-in answer
 * @param prompts what a model was sent for it, in order
 * @param attachments the files that its actions refer to
 */
record Answer(
        String model,
        String explanation,
        List<Message.Finding> findings,
        Message.@Nullable ModelError modelError,
        List<Attachment> attachments,
        List<Prompt> prompts) {
    static Answer builtIn(String explanation, List<Attachment> attachments) {
        return new Answer("", explanation, List.of(), null, attachments, List.of());
    }

    /** With a finding that goes first. A built-in explanation opens with it, and a model's words stay its own. */
    Answer with(Message.Finding lead) {
        return new Answer(
                model,
                model.isEmpty() ? Markdown.paragraphs(lead.message(), explanation) : explanation,
                Stream.concat(Stream.of(lead), findings.stream()).toList(),
                modelError,
                attachments,
                prompts);
    }
}
