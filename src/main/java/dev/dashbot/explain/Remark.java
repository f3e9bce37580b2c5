package dev.dashbot.explain;

import dev.dashbot.workspace.Message;
import java.util.List;

/** What a point has to say, and what to do about it, if anything. Both are Markdown, and masked. */
public record Remark(String code, String message, String nextStep) {
    static List<Remark> one(String code, String message) {
        return one(code, message, "");
    }

    static List<Remark> one(String code, String message, String nextStep) {
        return List.of(new Remark(code, message, nextStep));
    }

    public Message.Finding toFinding() {
        return new Message.Finding(code, (message + " " + nextStep).strip());
    }
}
