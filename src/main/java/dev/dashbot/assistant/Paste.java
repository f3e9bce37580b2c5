package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Placement;
import dev.dashbot.imports.Source;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.stream.Stream;

/** Text in a format that Dashbot imports, pasted into a thread. No model sees it. */
sealed interface Paste {
    static Paste read(Importer importer, String text) {
        try {
            return new Parsed(importer.read(Source.pasted(text)));
        } catch (Problem problem) {
            return new Broken(problem);
        }
    }

    /** Adds the credentials that only parsing finds. */
    void teach(Secrets secrets);

    /** Hands what can be imported to the review. */
    Answer answer(Situation situation, Masker masker, Review review);

    record Broken(Problem problem) implements Paste {
        @Override
        public void teach(Secrets secrets) {}

        @Override
        public Answer answer(Situation situation, Masker masker, Review review) {
            return Answer.builtIn("I couldn't import that. " + Markdown.text(masker.mask(problem.detail())), List.of());
        }
    }

    record Parsed(Imported imported) implements Paste {
        /** Each request gets a card, and a browser's "copy all as cURL" can hold hundreds. */
        private static final int MAX_REQUESTS = 100;

        @Override
        public void teach(Secrets secrets) {
            imported.variables().forEach(secrets::learn);
            imported.requests().forEach(secrets::learn);
        }

        @Override
        public Answer answer(Situation situation, Masker masker, Review review) {
            List<Request> requests = imported.requests();
            if (requests.size() > MAX_REQUESTS) {
                return Answer.builtIn(
                        "That is %d requests, and a message can offer %d. Paste fewer at a time, or send them all to `POST /api/v1/imports`."
                                .formatted(requests.size(), MAX_REQUESTS),
                        List.of());
            }
            Placement placement = new Placement(situation.variables());
            imported.variables().forEach(placement::define);
            Request selected = requests.size() == 1 ? situation.request() : null;
            String comparison = "";
            if (selected != null) {
                review.considerPasted(Proposal.TO_SELECTED, requests.get(0), imported.variables());
                comparison = PasteSummary.compare(selected, placement.place(requests.get(0)), masker);
            }
            requests.forEach(request -> review.considerPasted(Proposal.TO_NEW, request, imported.variables()));
            List<String> warnings = Stream.concat(imported.warnings().stream(), placement.warnings().stream())
                    .map(warning -> Markdown.text(masker.mask(warning.message())))
                    .toList();
            String caveats = warnings.isEmpty() ? "" : "**Before you send it:**\n\n" + Markdown.list(warnings);
            return Answer.builtIn(
                    Markdown.paragraphs(PasteSummary.describe(requests, masker), comparison, caveats),
                    imported.attachments());
        }
    }
}
