package dev.dashbot.assistant.action;

import dev.dashbot.assistant.context.Fitted;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Placeholders;
import dev.dashbot.workspace.Auth;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A proposal with who made it.
 *
 * @param placeholders what stood in for credentials in a model's prompt; null if code made the proposal
 * @param seenInPart the request's fields of which that prompt had only a part
 */
public record Suggestion(Proposal proposal, @Nullable Placeholders placeholders, Set<String> seenInPart) {
    public Suggestion(Proposal proposal, @Nullable Placeholders placeholders) {
        this(proposal, placeholders, Set.of());
    }

    public static Suggestion builtIn(Proposal proposal) {
        return new Suggestion(proposal, null);
    }

    public boolean isFromModel() {
        return placeholders != null;
    }

    /** The proposal for applying: a model's gets its credentials back. */
    Proposal restored() {
        if (placeholders == null) {
            return proposal;
        } else if (Texts.hasLeftOut(proposal.text()) || seenInPart.contains(replacedField())) {
            throw Problem.invalid("invalid_action", "It would replace a text that the model saw only a part of.");
        }
        return proposal.withCredentials(placeholders.usedIn(proposal.text()));
    }

    private String replacedField() {
        return switch (proposal.action()) {
            case "update_body" -> Fitted.BODY;
            case "apply_curl" -> proposal.field().equals(Proposal.TO_NEW) ? "" : Fitted.BODY;
            case SetScript.ACTION -> Json.tree(SetScript.field(proposal)).asText();
            default -> "";
        };
    }

    /** The proposal for people: a model's as it was written, and a built-in one masked. */
    public Proposal shown(Masker masker) {
        if (placeholders != null) {
            return proposal.mapTexts(placeholders::hideNumbered);
        } else if (proposal.action().equals(CaseList.ACTION)) {
            return CaseList.names(proposal, masker);
        } else if (proposal.action().equals("code")) {
            // The masker has been over the request, and could only break the program that was made of it.
            return proposal;
        } else if (proposal.action().equals("set_auth")) {
            return proposal.withValue(Json.tree(masker.mask(Json.read(proposal.text(), Auth.class))));
        } else if (proposal.target().equals(Proposal.REQUEST)
                || proposal.target().equals(Proposal.ENVIRONMENT)) {
            return proposal.mapTexts(
                    text -> Texts.shorten(masker.maskValue(proposal.field(), text), Preview.MAX_VALUE_LENGTH));
        }
        // Tests and documents are made without credentials, and what looks like one in them is part of them.
        return proposal.mapTexts(masker::maskKnown);
    }
}
