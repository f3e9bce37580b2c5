package dev.dashbot.assistant.task;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.Evidence;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import java.util.List;

/** The sentences that built-in answers share. */
final class Summary {
    private Summary() {}

    static String headline(Evidence evidence) {
        return headline(evidence, "");
    }

    /** {@code gist} says in a few words of Markdown what the body is, or is empty. */
    static String headline(Evidence evidence, String gist) {
        Exchange exchange = evidence.exchange();
        String call =
                evidence.quote(exchange.sent().method() + " " + exchange.sent().url());
        Exchange.Response response = exchange.response();
        if (response == null) {
            return call + " got no response.";
        }
        String status = Markdown.text(evidence.masker().mask(response.status() + " " + response.statusText()));
        String redirects = exchange.redirects().isEmpty()
                ? ""
                : ", after " + Texts.count(exchange.redirects().size(), "redirect");
        return "%s answered **%s** in %d ms%s%s."
                .formatted(
                        call,
                        status,
                        Math.max(1, Math.round(response.timeMs())),
                        redirects,
                        gist.isEmpty() ? "" : ", with " + gist);
    }

    static String list(List<Message.Finding> findings) {
        return Markdown.list(findings.stream().map(Message.Finding::message).toList());
    }

    static String nothingSent(Situation situation) {
        return situation.request() == null
                ? "Select a request and send it, then ask in its thread."
                : "This request has not been sent yet. Send it, then ask again.";
    }
}
