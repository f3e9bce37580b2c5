package dev.dashbot.assistant.paste;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.ImportPlan;
import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.action.Review;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Installation;
import dev.dashbot.imports.Placement;
import dev.dashbot.secret.Masker;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns an import into a reply: a few cURL commands get a card each, and anything else a summary and a picker. */
public final class Pastes {
    /** A browser's "copy all as cURL" can hold hundreds, which are better picked from a list. */
    private static final int MAX_CARDS = 20;

    /** The words of a reply, in Markdown, and the files that its actions need. */
    public record Offered(String explanation, List<Attachment> attachments) {}

    private final Store store;

    public Pastes(Store store) {
        this.store = store;
    }

    /** Hands what can be imported to the review. */
    public Offered offer(Imported imported, Draft draft, Masker masker, Review review) {
        if (imported.format().equals("curl") && imported.requests().size() <= MAX_CARDS) {
            return new Offered(offerEach(imported, draft, masker, review), imported.attachments());
        }
        Attachment parked = new Attachment(
                Ids.next(),
                "import.json",
                Json.write(imported.withoutAttachments()).getBytes(UTF_8));
        String explanation = store.read(tables -> {
            Installation installation = new Installation(tables, imported, key -> true);
            review.offerImport(
                    Json.tree(Picker.of(imported, installation::has, masker)),
                    new ImportPlan(parked.id(), ImportPlan.storedVersion(tables, imported), Map.of()));
            ImportResult preview = installation.preview();
            return Markdown.paragraphs(
                    ImportSummary.describe(imported, preview, masker), caveats(preview.warnings(), masker));
        });
        if (imported.spec() != null && imported.requests().size() == 1 && draft.selected() != null) {
            review.considerImported(Proposal.TO_SELECTED, imported.only(0));
        }
        return new Offered(
                explanation,
                Stream.concat(imported.attachments().stream(), Stream.of(parked))
                        .toList());
    }

    /** Offers each request as a new one, and a lone one for the selected request too. Gives the explanation. */
    public String offerEach(Imported imported, Draft draft, Masker masker, Review review) {
        List<Request> requests = imported.requests();
        Placement placement = new Placement(imported, draft.variables(), draft.spec(), name -> false);
        List<Request> placed = requests.stream().map(placement::place).toList();
        Request selected = requests.size() == 1 ? draft.selected() : null;
        if (selected != null) {
            review.considerImported(Proposal.TO_SELECTED, imported.only(0));
        }
        IntStream.range(0, requests.size())
                .forEach(index -> review.considerImported(Proposal.TO_NEW, imported.only(index)));
        return Markdown.paragraphs(
                RequestSummary.describe(imported.spec() == null ? requests : placed, masker),
                selected == null ? "" : RequestSummary.compare(selected, placed.get(0), masker),
                caveats(
                        Stream.concat(imported.warnings().stream(), placement.warnings().stream())
                                .toList(),
                        masker));
    }

    private static String caveats(List<Warning> warnings, Masker masker) {
        List<String> lines = warnings.stream()
                .map(warning -> Markdown.text(masker.mask(warning.message())))
                .toList();
        return lines.isEmpty() ? "" : "**Worth knowing:**\n\n" + Markdown.list(lines);
    }
}
