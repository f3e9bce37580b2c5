package dev.dashbot.assistant.ask;

import dev.dashbot.assistant.envelope.Reading;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.Prompt;
import java.util.List;

/** How asking a model for an envelope ended. A failure has its prompts and its cost too. */
public sealed interface Asked {
    /** What was sent, in order. */
    List<Prompt> prompts();

    Usage usage();

    /** Whether the first reply held a valid envelope, so that the model was asked only once. */
    boolean wasValidAtOnce();

    Reading.Envelope envelope() throws ModelException;

    record Answered(Reading.Envelope envelope, List<Prompt> prompts, Usage usage) implements Asked {
        @Override
        public boolean wasValidAtOnce() {
            return usage.calls() == 1;
        }
    }

    record Failed(ModelException failure, List<Prompt> prompts, Usage usage) implements Asked {
        @Override
        public boolean wasValidAtOnce() {
            return false;
        }

        @Override
        public Reading.Envelope envelope() throws ModelException {
            throw failure;
        }
    }
}
