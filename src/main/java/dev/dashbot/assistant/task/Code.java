package dev.dashbot.assistant.task;

import static java.util.stream.Collectors.joining;

import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.codegen.ClientCode;
import dev.dashbot.codegen.GeneratedCode;
import dev.dashbot.codegen.Language;
import dev.dashbot.codegen.Languages;
import dev.dashbot.codegen.SecretStyle;
import dev.dashbot.codegen.wish.Wish;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives the request as client code. A model is asked only for a language or a style that no generator writes. */
final class Code implements Task {
    private static final String TARGET = "codegen";

    private static final String NO_CREDENTIALS =
            "A thread never stores a credential. To get the code with them filled in, copy it **with credentials** from its card.";

    private final ClientCode clientCode;

    Code(ClientCode clientCode) {
        this.clientCode = clientCode;
    }

    @Override
    public String name() {
        return "code";
    }

    @Override
    public boolean isAskedFor(String text) {
        return Wish.isIn(text);
    }

    @Override
    public Optional<BuiltIn> builtInAnswer(Briefing briefing) {
        Request stored = briefing.situation().request();
        if (stored == null) {
            return Optional.of(BuiltIn.saying(
                            "Select a request, or paste a cURL command to make one, then ask for code in its thread.")
                    .asFinal());
        }
        Request request = stored.withEffectiveAuth(briefing.situation().inherited());
        try {
            return Optional.of(answer(request, briefing));
        } catch (Problem problem) {
            String cause = Markdown.text(briefing.masker().mask(problem.detail()));
            return Optional.of(BuiltIn.saying("I can't write code for this request yet. " + cause)
                    .asFinal());
        }
    }

    /** The built-in offers only stand in for the code that was asked for. */
    @Override
    public List<Suggestion> merge(List<Suggestion> builtIn, List<Suggestion> fromModel) {
        boolean hasCode = fromModel.stream()
                .anyMatch(suggestion -> suggestion.proposal().action().equals("code"));
        return hasCode ? fromModel : Task.super.merge(builtIn, fromModel);
    }

    private BuiltIn answer(Request request, Briefing briefing) {
        Masker masker = briefing.masker();
        // Masked first, since some of its words are quoted back.
        Wish wish = Wish.of(masker.mask(briefing.question()));
        List<String> paragraphs = new ArrayList<>();
        List<Proposal> proposals = new ArrayList<>();
        wish.beyond()
                .ifPresent(words ->
                        paragraphs.add("My generators don't cover %s. That takes a model, and none is available."
                                .formatted(Markdown.code(Texts.shorten(words, 60)))));
        for (String language : wish.languages()) {
            GeneratedCode code = clientCode.generate(
                    language, request, briefing.situation().variables(), SecretStyle.ENVIRONMENT, masker);
            paragraphs.add(describe(code, wish.beyond().isPresent(), masker));
            proposals.add(proposal(code));
        }
        if (proposals.isEmpty() || wish.beyond().isPresent()) {
            paragraphs.add(
                    wish.beyond().isPresent()
                            ? "These are the languages that I write without one."
                            : "Pick a language, and I'll write this request as a whole program.");
            List<String> ids = Languages.all().stream().map(Language::id).toList();
            proposals.add(new Proposal("show_languages", TARGET, "", Json.tree(ids)));
        }
        if (wish.wantsCredentials()) {
            paragraphs.add(NO_CREDENTIALS);
        }
        return new BuiltIn(
                Markdown.paragraphs(paragraphs.toArray(String[]::new)),
                List.of(),
                proposals,
                wish.beyond().isEmpty());
    }

    private static String describe(GeneratedCode code, boolean isStandIn, Masker masker) {
        String headline = (isStandIn ? "Here is the plain version in %s." : "Here is the request in %s.")
                .formatted(Markdown.text(code.language().name()));
        String variables = code.environment().stream().map(Markdown::code).collect(joining(", "));
        return Markdown.paragraphs(
                variables.isEmpty()
                        ? headline
                        : headline + " Before you run it, set " + variables + " in the environment.",
                Markdown.list(code.notes().stream()
                        .map(masker::mask)
                        .map(Markdown::text)
                        .toList()));
    }

    private static Proposal proposal(GeneratedCode code) {
        Language language = code.language();
        return new Proposal("code", TARGET, language.id(), code.code())
                .withMeta("language", language.name())
                .withMeta("fileName", language.fileName())
                .withMeta("highlight", language.highlight());
    }
}
