package dev.dashbot.imports;

import dev.dashbot.base.Hashes;
import dev.dashbot.base.Ids;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A workspace or a part of one, as Dashbot's own format holds it, less the attachments' bytes. Everything keeps its id,
 * by which a later import finds it.
 *
 * @param activeEnvironment an environment's id, or empty
 * @param environments the global one among them
 * @param maskedAttachments the ids of those from which credentials were taken
 */
public record Archive(
        boolean withSecrets,
        String activeEnvironment,
        List<Environment> environments,
        List<Folder> folders,
        List<Request> requests,
        List<Spec> specs,
        List<String> maskedAttachments) {

    public static final int VERSION = 1;

    /** An attachment's id in a file. It follows from the content, so that every workspace writes the same. */
    public static String idOf(Attachment attachment) {
        return Ids.of(Hashes.hex("SHA-256", attachment.bytes()) + attachment.name());
    }

    /** The ids of the attachments that the requests and the specs refer to. */
    public List<String> attachmentIds() {
        return Stream.concat(
                        requests.stream().flatMap(Archive::attachmentIds),
                        specs.stream().map(Spec::attachmentId))
                .distinct()
                .toList();
    }

    /** A copy that refers to other attachments. */
    public Archive withAttachments(Map<String, String> newIds, List<String> masked) {
        return new Archive(
                withSecrets,
                activeEnvironment,
                environments,
                folders,
                requests.stream()
                        .map(request -> request.toBuilder()
                                .body(relinked(request.body(), newIds))
                                .build())
                        .toList(),
                specs.stream()
                        .filter(spec -> newIds.containsKey(spec.attachmentId()))
                        .map(spec -> new Spec(
                                spec.id(),
                                0,
                                spec.title(),
                                spec.version(),
                                spec.server(),
                                newIds.getOrDefault(spec.attachmentId(), ""),
                                spec.variables(),
                                spec.baselines()))
                        .toList(),
                masked);
    }

    /** The auth that the request is sent with: its own, or that of its folders. */
    public Auth effectiveAuth(Request request) {
        if (!(request.auth() instanceof Auth.Inherit)) {
            return request.auth();
        }
        return Folder.lineage(request.folder()).stream()
                .flatMap(path -> folders.stream().filter(folder -> folder.path().equals(path)))
                .map(Folder::auth)
                .filter(auth -> !(auth instanceof Auth.Inherit))
                .findFirst()
                .orElse(Auth.none());
    }

    public Variables variables() {
        return new Variables(
                environment(Environment.GLOBAL).orElse(Variables.of(List.of()).global()),
                environment(activeEnvironment).orElse(null));
    }

    private Optional<Environment> environment(String id) {
        return environments.stream()
                .filter(environment -> environment.id().equals(id))
                .findFirst();
    }

    private static Stream<String> attachmentIds(Request request) {
        if (request.body() instanceof Body.Multipart multipart) {
            return multipart.parts().stream().flatMap(part -> Stream.ofNullable(part.attachmentId()));
        }
        return request.body() instanceof Body.File file ? Stream.ofNullable(file.attachmentId()) : Stream.empty();
    }

    private static Body relinked(Body body, Map<String, String> newIds) {
        if (body instanceof Body.Multipart multipart) {
            return new Body.Multipart(multipart.parts().stream()
                    .map(part -> part.attachmentId() == null
                            ? part
                            : new Part(
                                    part.name(),
                                    part.value(),
                                    part.enabled(),
                                    part.contentType(),
                                    part.fileName(),
                                    newIds.get(part.attachmentId())))
                    .toList());
        }
        return body instanceof Body.File file && file.attachmentId() != null
                ? new Body.File(file.fileName(), newIds.get(file.attachmentId()))
                : body;
    }
}
