package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.send.BodyText;
import dev.dashbot.send.StreamUpdate;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import java.util.Arrays;
import java.util.List;

/** Prints one response: byte for byte for a program, and readably on a terminal. An event stream shows as it comes. */
final class ResponseOutput implements StreamUpdate.Listener {
    private final Output out;
    private final Output err;
    private final boolean includesHead;
    private final Cancellation cancellation;
    private boolean hasBegun;
    /** Whether the stream's text still spells its bytes. Once it doesn't, a program gets the rest at the end. */
    private boolean isExact = true;

    private long charactersSeen;
    private int bytesPrinted;
    private boolean isMidLine;

    ResponseOutput(Shell shell, boolean includesHead, Cancellation cancellation) {
        out = shell.out();
        err = shell.err();
        this.includesHead = includesHead;
        this.cancellation = cancellation;
    }

    @Override
    public synchronized void onUpdate(StreamUpdate update) {
        // A redirect or a challenge is not the final response.
        if (update.status() >= 300) {
            return;
        }
        if (!hasBegun) {
            err.endProgress();
            begin(update.status(), update.statusText(), update.headers());
            isExact = Row.header(update.headers(), "Content-Type")
                    .flatMap(type -> HttpSyntax.parameter(type, "charset"))
                    .map("utf-8"::equalsIgnoreCase)
                    .orElse(true);
        }
        long skipped = update.offset() - charactersSeen;
        charactersSeen = update.offset() + update.text().length();
        isExact &= skipped == 0 && !update.text().contains("\uFFFD");
        if (out.isTerminal()) {
            show((skipped > 0 ? Texts.leftOut((int) skipped) : "") + update.text());
        } else if (isExact) {
            byte[] bytes = update.text().getBytes(UTF_8);
            out.write(bytes);
            bytesPrinted += bytes.length;
        }
        if (out.hasFailed()) {
            cancellation.cancel();
        }
    }

    /** Prints what has not been streamed. */
    synchronized void finish(Exchange.Response response, byte[] body) {
        boolean wasStreamed = hasBegun;
        if (!hasBegun) {
            begin(response.status(), response.statusText(), response.headers());
        }
        if (!out.isTerminal()) {
            out.write(
                    bytesPrinted == 0
                            ? body
                            : Arrays.copyOfRange(body, Math.min(bytesPrinted, body.length), body.length));
        } else if (!wasStreamed) {
            showWhole(response, body);
        }
        if (isMidLine) {
            out.line("");
        }
    }

    private void begin(int status, String statusText, List<Row> headers) {
        hasBegun = true;
        if (includesHead) {
            out.line(out.paint(Output.Style.BOLD, "HTTP " + SendSummary.status(status, statusText)));
            for (Row header : headers) {
                out.line(out.paint(Output.Style.CYAN, Terminal.plain(header.name())) + ": "
                        + Terminal.plain(header.value()));
            }
            out.line("");
        }
    }

    private void showWhole(Exchange.Response response, byte[] body) {
        if (response.binary()) {
            err.line("The body is binary, and is not shown on a terminal. Save it with \"> FILE\".");
            return;
        }
        String text = response.bodyTruncated()
                ? Texts.withoutByteOrderMark(new String(BodyText.asUtf8(body, response.headers()), UTF_8))
                : response.body();
        if (Json.isValid(text)) {
            out.line(new JsonView(out).of(text));
        } else {
            show(text);
        }
    }

    private void show(String text) {
        String plain = Terminal.plainKeepingLines(text);
        out.print(plain);
        isMidLine = plain.isEmpty() ? isMidLine : !plain.endsWith("\n");
    }
}
