package dev.dashbot.mcp;

import dev.dashbot.base.Problem;
import dev.dashbot.send.SendRecord;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.ExchangeSummary;
import java.util.List;
import java.util.OptionalLong;

record ListHistory(Store store, Desk desk) implements Tool {
    private static final int DEFAULT_LIMIT = 10;

    @Override
    public Definition definition() {
        return new Definition(
                "list_history",
                "List a request's sends",
                "Lists a request's sends, newest first: id, time, status (0 for no response), duration and test counts. get_response reads one. A draft keeps only its last.",
                Definition.Effect.READS,
                List.of(
                        Parameter.request(),
                        Parameter.number("limit", "How many to give; 10 by default.", 1, 50),
                        Parameter.text("after", "The \"next\" of the page before.")));
    }

    @Override
    public Result call(Call call) {
        Subject subject = desk.find(call.text("request"));
        Page.Range range = new Page.Range(cursor(call.text("after")), call.number("limit", DEFAULT_LIMIT));
        Page<ExchangeSummary> page = subject.isDraft()
                ? new Page<>(
                        subject.situation().lastSend().map(SendRecord::exchange).map(ExchangeSummary::of).stream()
                                .toList(),
                        null)
                : store.read(
                        tables -> tables.exchanges().summaries(subject.request().id(), range));
        return Result.of(page, subject.masker());
    }

    private static OptionalLong cursor(String after) {
        if (!after.matches("\\d{0,18}")) {
            throw Problem.invalid("invalid_argument", "\"after\" is no cursor. Give the \"next\" of the page before.");
        }
        return after.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(after));
    }
}
