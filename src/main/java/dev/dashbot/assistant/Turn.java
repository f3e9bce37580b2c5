package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.assistant.task.Briefing;
import dev.dashbot.base.Cancellation;
import dev.dashbot.secret.Secrets;
import java.util.function.Consumer;

/** One question while it is being answered. Not for several threads. */
record Turn(
        String question,
        boolean allowsUnsafe,
        Situation situation,
        Secrets secrets,
        Review review,
        ChatListener listener,
        Cancellation cancellation,
        Consumer<Throwable> onFault) {
    Briefing briefing(Situation about) {
        return new Briefing(question, about, secrets, onFault);
    }
}
