package dev.dashbot.script;

import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Requests on their way to and from a script, which gets neither the auth nor any file of the workspace. */
final class ScriptedRequests {
    private record Shown(
            String id,
            String name,
            String folder,
            String method,
            String url,
            List<Row> pathParams,
            List<Row> params,
            List<Row> headers,
            Body body) {}

    private ScriptedRequests() {}

    static String shown(Request request) {
        return Json.write(new Shown(
                request.id(),
                request.name(),
                request.folder(),
                request.method(),
                request.url(),
                request.pathParams(),
                request.params(),
                request.headers(),
                request.body()));
    }

    static Request edited(Request request, String json) {
        Request edit = Json.read(json, Request.class);
        if (!attachmentIds(request.body()).containsAll(attachmentIds(edit.body()))) {
            throw noFiles();
        }
        return request.toBuilder()
                .method(edit.method())
                .url(edit.url())
                .pathParams(edit.pathParams())
                .params(edit.params())
                .headers(edit.headers())
                .body(edit.body())
                .build();
    }

    /** A request that the script of {@code owner} sends. It is logged under the owner, and has its settings. */
    static Request created(Request owner, String json) {
        Request request = Json.read(json, Request.class);
        if (!attachmentIds(request.body()).isEmpty()) {
            throw noFiles();
        } else if (request.auth() instanceof Auth.OAuth2 || request.auth() instanceof Auth.Inherit) {
            throw Problem.invalid("auth", "A script can't use the workspace's auth. Give it a token or a password.");
        }
        return request.toBuilder()
                .settings(owner.settings())
                .scripts("", "")
                .build()
                .withIdentity(owner.id(), 0);
    }

    private static Problem noFiles() {
        return Problem.invalid("no_files", "A script can't add a file. Attach it in a request's Body tab.");
    }

    private static Set<String> attachmentIds(Body body) {
        if (body instanceof Body.Multipart multipart) {
            return multipart.parts().stream()
                    .map(Part::attachmentId)
                    .filter(Objects::nonNull)
                    .collect(toSet());
        }
        return body instanceof Body.File file && file.attachmentId() != null ? Set.of(file.attachmentId()) : Set.of();
    }
}
