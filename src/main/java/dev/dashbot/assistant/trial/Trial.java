package dev.dashbot.assistant.trial;

import dev.dashbot.diagnose.Health;
import dev.dashbot.send.SendRecord;
import java.util.Set;

/** How trying a copy ended. */
public sealed interface Trial {
    /** {@code echoes} are the credentials that the response repeats. */
    record Sent(SendRecord send, Set<String> echoes) implements Trial {
        public Health health() {
            return new Health(send.exchange());
        }
    }

    /**
     * It would have gone beyond what the user allowed.
     *
     * @param reason the end of a sentence, such as "it would send POST"; not masked
     * @param needs the least consent that could let it through
     */
    record Withheld(String reason, Consent needs) implements Trial {}
}
