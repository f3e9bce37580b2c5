package dev.dashbot.workspace;

import dev.dashbot.base.Texts;
import java.util.List;

/** A change that was made, and the requests that it edited, created or deleted. */
public record Outcome(String changeId, List<String> requestIds) {
    /** The request that the change is about; empty if it touched none or several. */
    public String soleRequestId() {
        return requestIds.size() == 1 ? requestIds.get(0) : "";
    }

    /** For the log, such as "change 1a2b, 3 requests". */
    public String summary() {
        return "change " + changeId + (requestIds.isEmpty() ? "" : ", " + Texts.count(requestIds.size(), "request"));
    }
}
