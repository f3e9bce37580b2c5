package dev.dashbot.run;

import dev.dashbot.log.Log;
import dev.dashbot.script.VariableEdit;
import dev.dashbot.send.Sender;
import dev.dashbot.workspace.Request;
import java.util.List;

/** What a run leaves behind. By default, nothing. */
public interface Keeper {
    Keeper NONE = new Keeper() {};

    default Log log() {
        return Log.NONE;
    }

    default void keep(Request request, Sender.Result result) {}

    default void keep(List<VariableEdit> edits) {}

    /** Writes whatever is still waiting. */
    default void flush() {}
}
