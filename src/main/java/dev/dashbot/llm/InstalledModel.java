package dev.dashbot.llm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** An entry of Ollama's list of models. Older servers list no capabilities. */
record InstalledModel(String name, long bytes, String family, List<String> capabilities, boolean isRemote) {
    /** About 14 billion parameters at four bits: the most that a common laptop runs at reading speed. */
    private static final long COMFORTABLE_BYTES = 10_000_000_000L;

    private static final Pattern NOT_FOR_CHAT =
            Pattern.compile("(?i)embed|bert|rerank|minilm|\\bbge\\b|guard|\\bocr\\b|[:-]base\\b");
    private static final Pattern CLOUD = Pattern.compile("[:-]cloud$");

    /** The largest comfortable model first, then the larger ones from the smallest up. */
    static final Comparator<InstalledModel> BEST_FIRST = Comparator.comparingLong(
                    (InstalledModel model) -> model.bytes <= COMFORTABLE_BYTES ? -model.bytes : model.bytes)
            .thenComparing(InstalledModel::name);

    static InstalledModel of(JsonNode entry) {
        String name = entry.path("name").asText(entry.path("model").asText(""));
        return new InstalledModel(
                name,
                entry.path("size").asLong(),
                entry.path("details").path("family").asText(""),
                capabilities(entry),
                entry.hasNonNull("remote_host") || CLOUD.matcher(name).find());
    }

    static List<String> capabilities(JsonNode description) {
        return description
                .path("capabilities")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    static boolean allowChat(List<String> capabilities) {
        return capabilities.isEmpty() || (capabilities.contains("completion") && !capabilities.contains("embedding"));
    }

    /** Whether it may be chosen unasked. A cloud model would send the prompt off the machine. */
    boolean isCandidate() {
        return !isRemote && isForChat();
    }

    boolean isForChat() {
        return !name.isEmpty()
                && allowChat(capabilities)
                && !NOT_FOR_CHAT.matcher(name + " " + family).find();
    }
}
