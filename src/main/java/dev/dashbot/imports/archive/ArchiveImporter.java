package dev.dashbot.imports.archive;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Archive;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Source;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Revisioned;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Dashbot's own format, also where someone has edited it. Holds no state. */
public final class ArchiveImporter implements Importer {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    @Override
    public boolean recognises(Source source) {
        return source.hasKey("dashbot") && (source.hasKey("withSecrets") || source.hasKey("requests"));
    }

    @Override
    public Imported read(Source source) {
        JsonNode version = source.document().path("dashbot");
        if (!version.isIntegralNumber() || version.asLong() != Archive.VERSION) {
            throw Problem.invalid(
                    "unsupported_version",
                    "This Dashbot reads version %d of its format, and the file has another. Update Dashbot, then import it again."
                            .formatted(Archive.VERSION));
        }
        ArchiveFile file = Json.read(source.document(), ArchiveFile.class);
        Map<String, String> newIds = new HashMap<>();
        List<Attachment> attachments = new ArrayList<>();
        List<String> masked = new ArrayList<>();
        for (ArchiveFile.Attached attached : file.attachments()) {
            Attachment attachment = attached.decode();
            attachments.add(attachment);
            newIds.put(attached.id(), attachment.id());
            if (!file.withSecrets() && attached.text().contains(Secrets.MASK)) {
                masked.add(attachment.id());
            }
        }
        Archive written = withUsableIds(file);
        List<Warning> warnings = newIds.keySet().containsAll(written.attachmentIds())
                ? List.of()
                : List.of(new Warning(
                        "The file lacks attachments that it refers to. Supply them in the requests' bodies."));
        return imported(written.withAttachments(newIds, masked), attachments, warnings);
    }

    /** Beside the archive stand requests that need no folder or spec, for whoever only shows or sends them. */
    private static Imported imported(Archive archive, List<Attachment> attachments, List<Warning> warnings) {
        return new Imported(
                "dashbot",
                Imported.Overview.of("Dashbot export", ""),
                archive.requests().stream()
                        .map(request -> request.withIdentity("", 0).toBuilder()
                                .auth(archive.effectiveAuth(request))
                                .operation(null)
                                .build())
                        .toList(),
                archive.variables().global().variables(),
                archive.environments().stream()
                        .filter(environment -> !environment.id().equals(Environment.GLOBAL))
                        .map(environment -> environment.withIdentity("", 0))
                        .toList(),
                attachments,
                warnings,
                null,
                archive);
    }

    private static Archive withUsableIds(ArchiveFile file) {
        List<Environment> environments = identified(file.environments(), Environment::name, Set.of(Environment.GLOBAL));
        int active = file.environments().stream().map(Environment::id).toList().indexOf(file.activeEnvironment());
        return new Archive(
                file.withSecrets(),
                active < 0 || file.activeEnvironment().isEmpty()
                        ? ""
                        : environments.get(active).id(),
                environments,
                file.folders().stream()
                        .map(folder -> Folder.of(folder.path(), folder.auth()))
                        .toList(),
                identified(file.requests(), request -> request.folder() + "/" + request.name(), Set.of()),
                file.specs().stream().map(ArchiveImporter::complete).toList(),
                List.of());
    }

    /** A missing, odd or repeated id gives way to one that is the same at every import. */
    private static <T extends Revisioned<T>> List<T> identified(
            List<T> documents, Function<T, String> name, Set<String> reserved) {
        Set<String> taken = new HashSet<>();
        List<T> identified = new ArrayList<>();
        for (T document : documents) {
            boolean isUsable = ID.matcher(document.id()).matches() || reserved.contains(document.id());
            String id = isUsable ? document.id() : Ids.of(document.id() + name.apply(document));
            while (!taken.add(id)) {
                id = Ids.of(id);
            }
            identified.add(document.withIdentity(id, 0));
        }
        return identified;
    }

    private static Spec complete(Spec spec) {
        return spec.withImported(entries(spec.variables()), entries(spec.baselines()));
    }

    private static <T> Map<String, T> entries(@Nullable Map<String, T> written) {
        Map<String, T> entries = new HashMap<>(written == null ? Map.of() : written);
        entries.values().removeIf(Objects::isNull);
        return entries;
    }
}
