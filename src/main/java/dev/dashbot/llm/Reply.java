package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.llm.Signal.Outcome;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers what one stream says, and judges whether it amounts to a reply. */
final class Reply {
    private final Failures failures;
    private final Consumer<String> onText;
    private final ReplyText text = new ReplyText();
    private final StringBuilder reasoning = new StringBuilder();
    private final StringBuilder refusal = new StringBuilder();
    private Signal.@Nullable Finish finish;
    private boolean hasEnded;

    Reply(Failures failures, Consumer<String> onText) {
        this.failures = failures;
        this.onText = onText;
    }

    /** Returns whether the piece shows the model at work, which whitespace does not. */
    boolean add(String piece) throws ModelException {
        text.append(piece);
        checkSize();
        if (!piece.isEmpty()) {
            onText.accept(piece);
        }
        return !piece.isBlank();
    }

    /** Returns whether the signal shows the model at work. */
    boolean add(Signal signal) throws ModelException {
        String words = "";
        if (signal instanceof Signal.Thinking thinking) {
            words = thinking.text();
            reasoning.append(thinking.mayBeReply() ? words : "");
        } else if (signal instanceof Signal.Refusal refused) {
            words = refused.text();
            refusal.append(words);
        } else if (signal instanceof Signal.Finish last && !hasFailed()) {
            finish = last;
        } else if (signal instanceof Signal.End) {
            hasEnded = true;
        }
        checkSize();
        return !words.isBlank();
    }

    boolean hasText() {
        return !text.isEmpty();
    }

    boolean hasFinished() {
        return finish != null;
    }

    /** Whether the provider has said that the reply is not whole. Nothing later takes that back. */
    boolean hasFailed() {
        return finish != null && finish.outcome() != Outcome.WHOLE;
    }

    boolean wantsMore() {
        return !hasEnded && !text.isEndless();
    }

    /**
     * The whole reply.
     *
     * @param interruption the failure to report if the provider never said that the reply was over
     */
    String whole(Supplier<ModelException> interruption) throws ModelException {
        if (!refusal.isEmpty()) {
            throw failures.refused(refusal.toString());
        }
        boolean isUnfinished = finish == null || finish.outcome() == Outcome.LENGTH;
        if (isUnfinished && text.trailsOff()) {
            if (!text.hasClosedObject()) {
                throw failures.endlessWhitespace();
            }
            return text.toString().stripTrailing();
        } else if (finish == null) {
            throw interruption.get();
        }
        return switch (finish.outcome()) {
            case WHOLE -> text.isBlank() ? replyInReasoning() : text.toString();
            case LENGTH -> throw failures.length(text.isBlank());
            case REFUSED -> throw failures.refused("");
            case BLOCKED -> throw failures.blocked(finish.reason());
            case OTHER -> throw failures.stoppedEarly(finish.reason());
        };
    }

    /** LM Studio can bind the reasoning to the schema and leave the content empty. Real reasoning is no lone object. */
    private String replyInReasoning() throws ModelException {
        String candidate = reasoning.toString().strip();
        if (Json.parse(candidate).filter(JsonNode::isObject).isEmpty()) {
            throw failures.empty();
        }
        onText.accept(candidate);
        return candidate;
    }

    private void checkSize() throws ModelException {
        if (text.isTooLarge() || reasoning.length() + refusal.length() > ReplyText.MAX_CHARACTERS) {
            throw failures.tooLarge();
        }
    }
}
