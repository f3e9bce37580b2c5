package dev.dashbot.assistant.task;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.doc.Chapter;
import dev.dashbot.doc.Manual;
import dev.dashbot.doc.Scope;
import dev.dashbot.secret.Masker;
import java.util.List;

/** What the documentation task says beside its documents. */
final class DocReplies {
    private static final int MAX_NAMED = 12;

    private DocReplies() {}

    static String about(Chapter chapter) {
        return "Here is the documentation of " + Markdown.code(chapter.call()) + ". "
                + switch (chapter.basis()) {
                    case SEND ->
                        "Its examples come from the latest successful send. Credentials are masked, but other data is not, so read it before you share it.";
                    case SPEC ->
                        "The response is described from the spec. After a successful send, it has real examples too.";
                    case NOTHING ->
                        "It doesn't describe the response yet. Send the request successfully, then ask again.";
                };
    }

    static String about(Manual manual, int parts) {
        List<Chapter> lacking = manual.chapters().stream()
                .filter(chapter -> chapter.basis() == Chapter.Basis.NOTHING)
                .toList();
        boolean hasData = manual.chapters().stream().anyMatch(chapter -> chapter.basis() == Chapter.Basis.SEND);
        return "Here is the documentation of %s: %s%s.%s%s"
                .formatted(
                        manual.path().isEmpty() ? "the workspace" : "the folder " + Markdown.code(manual.path()),
                        Texts.count(manual.chapters().size(), "request"),
                        parts > 1 ? ", in " + parts + " files" : "",
                        lacking.isEmpty()
                                ? ""
                                : " The response is missing where no send has succeeded: "
                                        + Texts.some(lacking, 3, chapter -> Markdown.code(chapter.call())) + ".",
                        hasData
                                ? " Credentials are masked, but other data in the examples is not, so read it before you share it."
                                : "");
    }

    static String ask(Scope.Unclear unclear, Masker masker) {
        String lead = unclear.isUnknown() ? "I found no folder of that name. " : "Which folder do you mean? ";
        if (unclear.candidates().isEmpty()) {
            return lead + "The workspace has none; “document everything” covers all requests.";
        }
        return lead + "Name one of "
                + Texts.some(unclear.candidates(), MAX_NAMED, path -> Markdown.code(masker.mask(path)))
                + ", or say “document everything”.";
    }
}
