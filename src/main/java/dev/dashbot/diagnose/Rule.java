package dev.dashbot.diagnose;

import dev.dashbot.workspace.Message;
import java.util.List;

/** Recognises one kind of trouble. A healthy exchange gives no finding. */
interface Rule {
    List<Message.Finding> examine(Evidence evidence);
}
