package dev.dashbot.run;

import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Ids;
import dev.dashbot.imports.Archive;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Source;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run sends, from the workspace or from a file.
 *
 * @param archive all that the source holds, also outside the chosen folders
 * @param requests those to send, in the tree's order
 * @param variables those to start from
 * @param collection a Postman collection's own variables, which newman keeps apart; null for any other source
 */
public record Suite(
        String name,
        Archive archive,
        List<Request> requests,
        Variables variables,
        @Nullable List<Variable> collection,
        Function<String, Optional<Attachment>> attachments,
        List<Warning> warnings) {
    /** The id of an environment that lasts for one run. */
    private static final String PASSING = "run";

    public static Suite of(Store store) {
        Archive archive = store.read(tables -> new Archive(
                true,
                tables.settings().activeEnvironment().map(Environment::id).orElse(""),
                tables.environments().all(),
                tables.folders().all(),
                tables.requests().all(),
                List.of(),
                List.of()));
        return new Suite(
                "Workspace",
                archive,
                Tree.ordered(archive.requests()),
                archive.variables(),
                null,
                id -> store.read(tables -> tables.attachments().find(id)),
                List.of());
    }

    /** {@code fallbackName} is for a file that has no title. */
    public static Suite of(Imported imported, Source source, String fallbackName) {
        boolean isPostman = imported.format().equals("postman");
        Archive archive = imported.archive() != null ? imported.archive() : archiveOf(imported);
        SuiteFiles files = new SuiteFiles(imported, source);
        Variables apart = Variables.of(List.of()).with(new Environment(PASSING, 0, "", List.of()));
        return new Suite(
                imported.overview().title().isEmpty()
                        ? fallbackName
                        : imported.overview().title(),
                archive,
                Tree.ordered(archive.requests().stream().map(files::link).toList()),
                isPostman ? apart : archive.variables(),
                isPostman ? imported.variables() : null,
                files::find,
                files.warnings());
    }

    /** Only the requests in and below these folders; all if none is given. An unknown one is a {@link Problem}. */
    public Suite within(List<String> folders) {
        if (folders.isEmpty()) {
            return this;
        }
        List<String> paths = folders.stream().map(tree()::find).toList();
        List<Request> chosen = requests.stream()
                .filter(request -> paths.stream().anyMatch(path -> Tree.isWithin(request, path)))
                .toList();
        return new Suite(String.join(", ", paths), archive, chosen, variables, collection, attachments, warnings);
    }

    public boolean hasFolder(String typed) {
        return !tree().matching(typed).isEmpty();
    }

    /** A sentence that names the folders nearest in spelling, or empty. */
    public String guessFolder(String typed) {
        return tree().guess(typed);
    }

    /** With one of its own environments as the active one. */
    public Suite activating(Environment own) {
        return with(new Variables(variables.global(), own.id().equals(Environment.GLOBAL) ? null : own));
    }

    /** With these in place of the active environment, each over those before it. Global ones join the globals. */
    public Suite using(List<Environment> environments) {
        Variables merged = variables;
        Environment passing = new Environment(PASSING, 0, "", List.of());
        UnaryOperator<List<Variable>> marker = secretMarker(environments);
        for (Environment given : environments) {
            Environment environment = given.withVariables(marker.apply(given.variables()));
            if (environment.id().equals(Environment.GLOBAL)) {
                merged = merged.with(
                        overlaid(merged.global(), environment, merged.global().name()));
            } else {
                passing = overlaid(passing, environment, environment.name());
                merged = merged.with(passing);
            }
        }
        return with(merged);
    }

    /**
     * Marks variables secret whose names are secret in this suite or in the others. An export without secrets has only
     * the mark, and what fills it in only the value.
     */
    UnaryOperator<List<Variable>> secretMarker(List<Environment> others) {
        Set<String> names = Stream.of(archive.environments(), variables.environments(), others)
                .flatMap(List::stream)
                .flatMap(environment -> environment.variables().stream())
                .filter(Variable::secret)
                .map(Variable::name)
                .collect(toSet());
        return given -> given.stream()
                .map(each -> names.contains(each.name())
                        ? new Variable(each.name(), each.value(), true, each.enabled(), each.json())
                        : each)
                .toList();
    }

    private Suite with(Variables others) {
        return new Suite(name, archive, requests, others, collection, attachments, warnings);
    }

    private Tree tree() {
        return Tree.of(archive);
    }

    private static Environment overlaid(Environment under, Environment over, String name) {
        Set<String> replaced = new Variables(over, null).effective().keySet();
        Stream<Variable> kept = under.variables().stream().filter(variable -> !replaced.contains(variable.name()));
        return new Environment(
                under.id(),
                0,
                name,
                Stream.concat(kept, over.variables().stream()).toList());
    }

    private static Archive archiveOf(Imported imported) {
        List<Environment> environments = new ArrayList<>();
        environments.add(Variables.of(imported.variables()).global());
        imported.environments().forEach(environment -> environments.add(environment.withIdentity(Ids.next(), 0)));
        List<Request> requests = imported.requests().stream()
                .map(request -> request.withIdentity(Ids.next(), 0))
                .toList();
        return new Archive(true, "", environments, List.of(), requests, List.of(), List.of());
    }
}
