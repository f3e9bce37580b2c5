package dev.dashbot.llm;

import dev.dashbot.base.Cancellation;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** A language model behind some provider. Safe for many threads at once. */
public interface Model {
    /** As {@code DASHBOT_PROVIDER} spells it. */
    String provider();

    String name();

    /** How many tokens a prompt may have, with room left for the reply. */
    int promptTokens();

    /**
     * Blocks until the reply is whole, passing its text to {@code onText} as it comes.
     *
     * @throws ModelException if the reply is cut short, refused, blocked, empty, late or missing
     * @throws CancellationException if cancelled, by when the connection is closed
     */
    default Completion complete(Prompt prompt, Consumer<String> onText, Cancellation cancellation)
            throws ModelException {
        return complete(prompt, onText, reason -> {}, cancellation);
    }

    /** Also tells {@code onRetry}, before each attempt but the first, why it is made. The reason holds no key. */
    Completion complete(Prompt prompt, Consumer<String> onText, Consumer<String> onRetry, Cancellation cancellation)
            throws ModelException;
}
