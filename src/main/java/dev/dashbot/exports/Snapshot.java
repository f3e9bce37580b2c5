package dev.dashbot.exports;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.Archive;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is to be exported, as one transaction saw it. */
record Snapshot(Archive archive, List<Attachment> attachments) {
    /** A folder takes along the auth of those above it, and only the variables that it names. Empty means everything. */
    static Snapshot of(Tables tables, String folder, Losses losses) {
        List<Request> requests = tables.requests().all().stream()
                .filter(request -> isWithin(request.folder(), folder))
                .toList();
        if (requests.isEmpty() && !folder.isEmpty()) {
            throw Problem.invalid(
                    "unknown_folder",
                    "No request is in the folder \"%s\". Give its whole path, such as Shop/Users."
                            .formatted(Texts.shorten(folder, 100)));
        }
        List<Folder> folders = tables.folders().all().stream()
                .filter(other -> !(other.auth() instanceof Auth.Inherit))
                .filter(other -> isWithin(other.path(), folder) || isWithin(folder, other.path()))
                .sorted(Comparator.comparing(Folder::path))
                .toList();
        List<Environment> all = tables.environments().all();
        List<Environment> environments = folder.isEmpty() ? all : narrowed(all, requests, folders);
        List<Spec> specs = requests.stream()
                .flatMap(request -> Stream.ofNullable(request.operation()))
                .map(Request.Operation::specId)
                .distinct()
                .flatMap(id -> tables.specs().find(id).stream())
                .toList();
        String active = tables.settings()
                .activeEnvironment()
                .filter(chosen ->
                        environments.stream().anyMatch(kept -> kept.id().equals(chosen.id())))
                .map(Environment::id)
                .orElse("");
        Archive archive = new Archive(true, active, environments, folders, requests, specs, List.of());
        List<Attachment> attachments = new ArrayList<>();
        for (String id : archive.attachmentIds()) {
            tables.attachments()
                    .find(id)
                    .ifPresentOrElse(
                            attachments::add,
                            () -> losses.add(
                                    "These attachments can't be read, and are left out",
                                    tables.attachments().name(id).orElse(id)));
        }
        return new Snapshot(archive, attachments);
    }

    Optional<Attachment> attachment(@Nullable String id) {
        return attachments.stream()
                .filter(attachment -> attachment.id().equals(id))
                .findFirst();
    }

    private static boolean isWithin(String path, String folder) {
        return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
    }

    private static List<Environment> narrowed(
            List<Environment> environments, List<Request> requests, List<Folder> folders) {
        Set<String> names = new HashSet<>(Filler.namesIn(Json.write(List.of(requests, folders))));
        String scripts = String.join(
                "\n",
                requests.stream()
                        .map(request -> request.preRequestScript() + request.postResponseScript())
                        .toList());
        List<Variable> variables = environments.stream()
                .flatMap(environment -> environment.variables().stream())
                .toList();
        variables.stream()
                .map(Variable::name)
                .filter(name -> Stream.of("\"", "'", "`").anyMatch(quote -> scripts.contains(quote + name + quote)))
                .forEach(names::add);
        for (boolean hasGrown = true; hasGrown; ) {
            hasGrown = names.addAll(variables.stream()
                    .filter(variable -> names.contains(variable.name()))
                    .flatMap(variable -> Filler.namesIn(variable.value()).stream())
                    .toList());
        }
        return environments.stream()
                .map(environment -> environment.withVariables(environment.variables().stream()
                        .filter(variable -> names.contains(variable.name()))
                        .toList()))
                .filter(environment -> !environment.variables().isEmpty())
                .toList();
    }
}
