package dev.dashbot.run;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.dashbot.workspace.Warning;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A run that is over, with all credentials masked that it met.
 *
 * @param stop null unless it ended early
 * @param requests all of them, or those that failed, as {@link RunOptions#keepsAll} says
 */
public record RunReport(
        String name,
        boolean passed,
        @Nullable Stop stop,
        int iterations,
        double timeMs,
        Totals totals,
        List<RequestResult> requests,
        List<Warning> warnings) {
    public record Stop(Cause code, String message) {}

    public enum Cause {
        BAILED,
        INTERRUPTED,
        ENDLESS_LOOP;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
