package dev.dashbot.assistant.task;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.doc.Additions;
import dev.dashbot.doc.Chapter;
import dev.dashbot.doc.Document;
import dev.dashbot.doc.Documenter;
import dev.dashbot.doc.Manual;
import dev.dashbot.doc.Scope;
import dev.dashbot.doc.Scopes;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Offers Markdown documentation of a request or a folder. A model adds only an overview and notes. */
final class Doc implements Task {
    private static final String ACTION = "download_doc";
    private static final String OVERVIEW = "overview";
    private static final String NOTES = "notes";

    private static final Pattern ASKS = Pattern.compile(
            "(?i)(?:^|[.!?,]\\s+|\\b(?:please|you|and|to|me|now|also|let['’]s)\\s+)document\\b(?! (?:is|was|has|not|id)\\b)"
                    + "|\\b(?:write|generate|create|make|produce|draft|export|build|prepare|give me|i need|i want|download)(?: (?:up|me|the|an?|some|api|markdown|md|reference|full|short|good|nice)){0,4} (?:docs?|documentation|readme|api reference)\\b"
                    + "|^\\W*(?:api |markdown )?(?:docs?|documentation)(?:\\W*$|,? please| for\\b| of\\b)");

    /** An action's value is masked whole only up to 400,000 characters, and a card shouldn't hold more. */
    private static final int MAX_PART = 380_000;

    /** How many of a folder's requests a model is told of. */
    private static final int MAX_LISTED = 60;

    private final Documenter documenter;

    Doc(Documenter documenter) {
        this.documenter = documenter;
    }

    @Override
    public String name() {
        return "doc";
    }

    @Override
    public boolean isAskedFor(String text) {
        return ASKS.matcher(text.strip()).find();
    }

    @Override
    public Optional<BuiltIn> builtInAnswer(Briefing briefing) {
        Situation situation = briefing.situation();
        Scope scope = Scopes.of(briefing.question(), situation.request(), documenter::folders);
        if (scope instanceof Scope.Unclear unclear) {
            return Optional.of(
                    BuiltIn.saying(DocReplies.ask(unclear, briefing.masker())).asFinal());
        }
        return Optional.of(scope instanceof Scope.WholeFolder folder ? folder(folder.path()) : request(situation));
    }

    @Override
    public List<Suggestion> merge(List<Suggestion> builtIn, List<Suggestion> fromModel) {
        if (builtIn.isEmpty()) {
            return fromModel;
        }
        Map<String, String> parts = new TreeMap<>(Comparator.reverseOrder());
        List<Suggestion> rest = new ArrayList<>();
        for (Suggestion suggestion : fromModel) {
            Proposal proposal = suggestion.proposal();
            if (!proposal.action().equals(ACTION)) {
                rest.add(suggestion);
                continue;
            }
            String text = requireNonNull(suggestion.placeholders()).hideNumbered(proposal.text());
            String part = proposal.field().strip().toLowerCase(Locale.ROOT).replaceFirst("\\.md$", "");
            if ((part.equals(OVERVIEW) || part.equals(NOTES))
                    && text.lines().filter(line -> line.matches("#{1,3} .*")).count() < 3) {
                parts.merge(part, text, (first, second) -> first + "\n\n" + second);
            } else {
                String name = "model-" + builtIn.get(0).proposal().field();
                rest.add(new Suggestion(
                        new Proposal(ACTION, "doc", name, Additions.harmless(text)), suggestion.placeholders()));
            }
        }
        parts.values().removeIf(String::isBlank);
        List<Suggestion> merged = new ArrayList<>(builtIn);
        merged.set(0, Suggestion.builtIn(with(builtIn.get(0).proposal(), parts)));
        merged.addAll(rest);
        return merged;
    }

    private static Proposal with(Proposal document, Map<String, String> parts) {
        if (parts.isEmpty()) {
            return document;
        }
        String text = document.text();
        text = parts.containsKey(OVERVIEW) ? Additions.withOverview(text, parts.get(OVERVIEW)) : text;
        text = parts.containsKey(NOTES) ? Additions.withNotes(text, parts.get(NOTES)) : text;
        return document.withValue(TextNode.valueOf(text)).withMeta("modelWrote", String.join(", ", parts.keySet()));
    }

    private BuiltIn request(Situation situation) {
        Chapter chapter = documenter.request(
                requireNonNull(situation.request()),
                Optional.ofNullable(situation.history()),
                Optional.ofNullable(situation.contract()));
        String reply = DocReplies.about(chapter);
        return BuiltIn.of(
                reply, List.of(new Message.Finding("doc_request", reply)), List.of(offer(chapter.toDocument())));
    }

    private BuiltIn folder(String path) {
        Manual manual;
        try {
            manual = documenter.folder(path);
        } catch (Problem empty) {
            return BuiltIn.saying(Markdown.text(empty.detail())).asFinal();
        }
        List<Document> parts = manual.inParts(MAX_PART);
        String reply = DocReplies.about(manual, parts.size());
        String calls = Texts.some(
                manual.chapters(),
                MAX_LISTED,
                chapter -> Markdown.prose(chapter.title()) + " " + Markdown.code(chapter.call()));
        return BuiltIn.of(
                reply,
                List.of(
                        new Message.Finding("doc_folder", reply),
                        new Message.Finding("doc_requests", "It covers " + calls + ".")),
                parts.stream().map(Doc::offer).toList());
    }

    private static Proposal offer(Document document) {
        return new Proposal(ACTION, "doc", document.fileName(), document.markdown());
    }
}
