package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.send.SendRecord;
import java.util.List;

record GetResponse(Desk desk) implements Tool {
    @Override
    public Definition definition() {
        return new Definition(
                "get_response",
                "Read a response",
                "Gives a request's last response, or an earlier one, with what was sent and its test results. Sends nothing. A large body is reduced to its structure; give an offset to read it page by page.",
                Definition.Effect.READS,
                List.of(
                        Parameter.request(),
                        Parameter.text(
                                "exchange",
                                "The id of a send, from send_request or list_history. The last by default."),
                        Parameter.offset(
                                "Gives only the body, from this character on: 0 at first, then each nextOffset.")));
    }

    @Override
    public Result call(Call call) {
        Subject subject = desk.find(call.text("request"));
        SendRecord send =
                call.text("exchange").isEmpty() ? subject.lastSend() : desk.exchange(subject, call.text("exchange"));
        ObjectNode view = call.has("offset")
                ? ExchangeView.page(send, subject, call.number("offset", 0))
                : ExchangeView.of(send, subject);
        return Result.of(view, subject.masker());
    }
}
