package dev.dashbot.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.collection.FileBodies;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Warning;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a file's requests upload: those that it holds, and those that a Postman collection names beside it. */
final class SuiteFiles {
    private final Map<String, Attachment> held = new HashMap<>();
    /** An import keeps only a file's name, and the collection tells its path. */
    private final Map<String, Set<String>> pathsByName = new HashMap<>();

    private final Imported imported;
    private final Neighbours neighbours;

    SuiteFiles(Imported imported, Source source) {
        this.imported = imported;
        neighbours = source.neighbours();
        imported.attachments().forEach(attachment -> held.put(attachment.id(), attachment));
        if (imported.format().equals("postman") && imported.warnings().stream().anyMatch(SuiteFiles::isAboutFiles)) {
            source.document().findValues("src").stream()
                    .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                    .map(JsonNode::asText)
                    .forEach(path -> pathsByName
                            .computeIfAbsent(FileBodies.fileName(path), name -> new LinkedHashSet<>())
                            .add(path));
        }
    }

    /** The import's, less the one about files that a run looks for itself. */
    List<Warning> warnings() {
        return imported.warnings().stream()
                .filter(warning -> pathsByName.isEmpty() || !isAboutFiles(warning))
                .toList();
    }

    /** The request, with its name as the id of each file that is to be looked for. */
    Request link(Request request) {
        if (request.body() instanceof Body.File file && isNamed(file.fileName(), file.attachmentId())) {
            return request.toBuilder()
                    .body(new Body.File(file.fileName(), file.fileName()))
                    .build();
        } else if (request.body() instanceof Body.Multipart multipart) {
            List<Part> parts = multipart.parts().stream().map(this::link).toList();
            return request.toBuilder().body(new Body.Multipart(parts)).build();
        }
        return request;
    }

    /** Throws a {@link Problem} if a named file can't be read. */
    Optional<Attachment> find(String id) {
        Set<String> paths = pathsByName.get(id);
        if (paths == null) {
            return Optional.ofNullable(held.get(id));
        } else if (paths.size() > 1) {
            throw Problem.invalid(
                    "invalid_request",
                    "The collection uploads several files named \"%s\". Give each a name of its own.".formatted(id));
        }
        String path = paths.iterator().next();
        try {
            return Optional.of(new Attachment(
                    id, id, neighbours.read(path.replace('\\', '/').replace("%", "%25"))));
        } catch (Problem unreadable) {
            throw Problem.invalid(
                    "invalid_request",
                    "The body needs the file \"%s\", which can't be read. Put it in the collection's folder or below, and name it by its path from there."
                            .formatted(path));
        }
    }

    private Part link(Part part) {
        return part.isFile() && isNamed(part.fileName(), part.attachmentId())
                ? new Part(part.name(), "", part.enabled(), part.contentType(), part.fileName(), part.fileName())
                : part;
    }

    private boolean isNamed(String fileName, @Nullable String attachmentId) {
        return attachmentId == null && pathsByName.containsKey(fileName);
    }

    private static boolean isAboutFiles(Warning warning) {
        return warning.message().startsWith(FileBodies.MISSING);
    }
}
