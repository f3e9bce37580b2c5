package dev.dashbot.cli;

import dev.dashbot.assistant.ChatListener;
import dev.dashbot.base.Markdown;
import dev.dashbot.workspace.Message;
import java.util.List;

/** Prints one reply: its explanation as it is written, then its findings and actions. */
final class ReplyView implements ChatListener {
    private final StringBuilder streamed = new StringBuilder();
    private final Shell shell;
    private final Output out;
    private final MarkdownView markdown;
    private final Runnable onUnread;

    /** {@code onUnread} runs when the output can no longer be written. */
    ReplyView(Shell shell, Runnable onUnread) {
        this.shell = shell;
        this.onUnread = onUnread;
        out = shell.out();
        markdown = new MarkdownView(out);
    }

    @Override
    public void onText(String text) {
        shell.err().endProgress();
        String piece = streamed.isEmpty() ? text.stripLeading() : text;
        streamed.append(piece);
        markdown.add(piece);
        if (out.hasFailed()) {
            onUnread.run();
        }
    }

    @Override
    public void onProgress(String step) {
        if (streamed.isEmpty()) {
            shell.err().progress(Terminal.plain(step) + "…");
        }
    }

    /** Prints what was not streamed. {@code showsIds} is for actions that can be applied. */
    void finish(Message.Reply reply, boolean showsIds) {
        explain(reply);
        List<String> unsaid = reply.findings().stream()
                .map(Message.Finding::message)
                .filter(message -> !reply.explanation().contains(message))
                .toList();
        if (!unsaid.isEmpty()) {
            out.line("\n" + out.paint(Output.Style.BOLD, "Findings of Dashbot's own checks"));
            markdown.add(Markdown.list(unsaid));
            markdown.end();
        }
        ActionView actions = new ActionView(out, showsIds);
        reply.actions().forEach(actions::print);
        for (Message.Dropped dropped : reply.dropped()) {
            out.line("\n" + out.paint(Output.Style.YELLOW, "Not offered:") + " " + Terminal.plain(dropped.reason()));
        }
    }

    /** Ends the line of a reply that was cut off. */
    void close() {
        shell.err().endProgress();
        markdown.end();
    }

    /** What was streamed can't be taken back, so a reply that departs from it says so where the reader sees both. */
    private void explain(Message.Reply reply) {
        String explanation = reply.explanation().strip();
        String shown = streamed.toString();
        if (shown.isEmpty() || (reply.source() == Message.Source.MODEL && explanation.startsWith(shown))) {
            markdown.add(explanation.substring(shown.length()));
        } else if (!explanation.equals(shown.strip())) {
            markdown.end();
            String notice = reply.source() == Message.Source.MODEL
                    ? "[The text above was a draft. The model's final answer follows.]"
                    : "[The model failed, so disregard the text above. Dashbot's built-in answer follows.]";
            out.line("\n" + out.paint(Output.Style.YELLOW, notice) + "\n");
            markdown.add(explanation);
        }
        markdown.end();
    }
}
