package dev.dashbot.assistant;

import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.http.Target;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Installation;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Words what an agent's import would get at once the user accepts it. It errs towards saying too much. */
final class ImportReach {
    private ImportReach() {}

    /** Plain text, not masked. */
    static String describe(Imported imported, Tables tables) {
        List<Variable> own = Stream.concat(
                        imported.environments().stream().flatMap(environment -> environment.variables().stream()),
                        imported.variables().stream())
                .toList();
        Filler filler = new Filler(Variables.of(own));
        List<String> sentences = new ArrayList<>();
        sentences.add("An agent wrote this. Once you accept it, the agent can send it with your credentials.");
        add(
                sentences,
                "It goes to ",
                imported.requests().stream()
                        .flatMap(Request::urls)
                        .map(filler::fillIfPossible)
                        .map(url -> Target.tryParse(url).map(Target::origin).orElse(Texts.shorten(url, 60))));
        Stream.concat(imported.requests().stream(), own.stream())
                .map(Json::write)
                .forEach(filler::fillIfPossible);
        Set<String> stored = tables.environments().all().stream()
                .flatMap(environment -> environment.variables().stream())
                .map(Variable::name)
                .collect(toSet());
        add(
                sentences,
                "It uses or sets your variables ",
                Stream.concat(filler.unknown().stream(), own.stream().map(Variable::name))
                        .filter(stored::contains));
        ImportResult preview = new Installation(tables, imported, key -> true).preview();
        add(sentences, "It changes what you have: ", preview.changes().changed().stream());
        add(
                sentences,
                "It inherits your auth in ",
                imported.requests().stream()
                        .filter(request -> request.auth() instanceof Auth.Inherit)
                        .map(Request::folder)
                        .distinct()
                        .filter(folder -> !(tables.inheritedAuth(folder) instanceof Auth.None)));
        if (imported.requests().stream().anyMatch(request -> request.auth() instanceof Auth.OAuth2)) {
            sentences.add("It uses OAuth 2, and so any token that you hold for the same client.");
        }
        if (imported.requests().stream().anyMatch(Request::hasScript)) {
            sentences.add("It has scripts, which can read every variable and send it anywhere.");
        }
        if (imported.archive() != null) {
            sentences.add("It is a Dashbot export, which can also bring folders' auth and environments.");
        }
        return String.join(" ", sentences);
    }

    private static void add(List<String> sentences, String lead, Stream<String> items) {
        List<String> listed = items.filter(item -> !item.isEmpty()).distinct().toList();
        if (!listed.isEmpty()) {
            sentences.add(lead + Texts.some(listed, 20, item -> item) + ".");
        }
    }
}
