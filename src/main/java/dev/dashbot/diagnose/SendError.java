package dev.dashbot.diagnose;

import dev.dashbot.base.Markdown;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import java.util.List;

/** The send failed before there was a whole response. */
final class SendError implements Rule {
    @Override
    public List<Message.Finding> examine(Evidence evidence) {
        Exchange.Failure error = evidence.exchange().error();
        return error == null
                ? List.of()
                : List.of(new Message.Finding(error.code().id(), Markdown.text(error.message())));
    }
}
