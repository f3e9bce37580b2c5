package dev.dashbot.diagnose;

import dev.dashbot.base.Markdown;
import dev.dashbot.workspace.Message;
import java.util.List;

/** Something was sent or read otherwise than the user meant, such as a variable with no value. */
final class SendWarnings implements Rule {
    @Override
    public List<Message.Finding> examine(Evidence evidence) {
        return evidence.exchange().warnings().stream()
                .map(warning -> new Message.Finding("send_warning", Markdown.text(warning.message())))
                .toList();
    }
}
