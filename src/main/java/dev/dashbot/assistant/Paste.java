package dev.dashbot.assistant;

import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.Review;
import dev.dashbot.assistant.paste.Pastes;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The outcome of reading something that was meant for importing: an import, or why there is none. */
record Paste(Optional<Imported> imported, String fault) {
    /** Reads it, and learns the credentials that only parsing finds. */
    static Paste read(Supplier<Imported> reading, Secrets secrets) {
        try {
            Imported imported = reading.get();
            teach(imported, secrets);
            return new Paste(Optional.of(imported), "");
        } catch (Problem problem) {
            return new Paste(Optional.empty(), problem.detail());
        }
    }

    /** A spec's values are examples, and no credentials. */
    static void teach(Imported imported, Secrets secrets) {
        if (imported.spec() == null) {
            imported.variables().forEach(secrets::learn);
            imported.environments()
                    .forEach(environment -> environment.variables().forEach(secrets::learn));
            imported.requests().forEach(secrets::learn);
        }
    }

    Answer answer(Pastes pastes, Draft draft, Masker masker, Review review) {
        if (imported.isEmpty()) {
            return Answer.builtIn("I couldn't import that. " + Markdown.text(masker.mask(fault)), List.of());
        }
        Pastes.Offered offered = pastes.offer(imported.get(), draft, masker, review);
        return Answer.builtIn(offered.explanation(), offered.attachments());
    }
}
