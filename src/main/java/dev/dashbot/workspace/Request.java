package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request as the user wrote it, variables unfilled. {@code url} is sent as typed; {@code params} hold decoded text and
 * are appended to it; {@code pathParams} fill its {@code {name}} segments.
 */
public record Request(
        String id,
        long revision,
        String name,
        String folder,
        String description,
        String method,
        String url,
        List<Row> pathParams,
        List<Row> params,
        List<Row> headers,
        Body body,
        Auth auth,
        String preRequestScript,
        String postResponseScript,
        SendSettings settings,
        @Nullable Operation operation)
        implements Revisioned<Request> {

    /** The operation of an API description that the request was made from. */
    public record Operation(String specId, String method, String path) {
        /** Its name within its description, such as "GET /pets". */
        public String key() {
            return method + " " + path;
        }
    }

    public Request {
        method = method.isEmpty() ? "GET" : method;
        pathParams = List.copyOf(pathParams);
        params = List.copyOf(params);
        headers = List.copyOf(headers);
        body = requireNonNullElse(body, Body.NONE);
        auth = requireNonNullElse(auth, Auth.none());
        settings = requireNonNullElse(settings, SendSettings.DEFAULT);
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    @Override
    public Request withIdentity(String id, long revision) {
        return toBuilder().identity(id, revision).build();
    }

    /** Its operation's path, else that of its URL, without the origin or a variable in the origin's place. */
    public String path() {
        if (operation != null) {
            return operation.path();
        }
        String path = url.split("[?#]", 2)[0].replaceFirst("^(?:[^/]*://)?[^/]*", "");
        return path.isEmpty() ? "/" : path;
    }

    /** Its own auth, or where it inherits, the one that its folders give. */
    public Auth effectiveAuth(Auth inherited) {
        return auth instanceof Auth.Inherit ? inherited : auth;
    }

    public Request withEffectiveAuth(Auth inherited) {
        return auth instanceof Auth.Inherit ? toBuilder().auth(inherited).build() : this;
    }

    /** Every URL that a send calls by itself: its own, and those of its OAuth 2 provider, some of which may be empty. */
    public Stream<String> urls() {
        return auth instanceof Auth.OAuth2 oauth
                ? Stream.of(url, oauth.tokenUrl(), oauth.deviceUrl(), oauth.authorizationUrl())
                : Stream.of(url);
    }

    /** What a warning calls it. That is never its URL, which may hold a credential. */
    public String title() {
        return name.isEmpty() ? "an unnamed " + method + " request" : name;
    }

    public boolean hasScript() {
        return !preRequestScript.isBlank() || !postResponseScript.isBlank();
    }

    /** By its body, or by its path where the operation is typed as JSON. */
    public boolean speaksGraphQl() {
        return body instanceof Body.GraphQl || path().toLowerCase(Locale.ROOT).endsWith("/graphql");
    }

    /** Makes a request, or a changed copy of one. */
    public static final class Builder {
        private String id = "";
        private long revision;
        private String name = "";
        private String folder = "";
        private String description = "";
        private String method = "GET";
        private String url = "";
        private List<Row> pathParams = List.of();
        private List<Row> params = List.of();
        private List<Row> headers = List.of();
        private Body body = Body.NONE;
        private Auth auth = Auth.none();
        private String preRequestScript = "";
        private String postResponseScript = "";
        private SendSettings settings = SendSettings.DEFAULT;
        private @Nullable Operation operation;

        private Builder() {}

        private Builder(Request request) {
            id = request.id;
            revision = request.revision;
            name = request.name;
            folder = request.folder;
            description = request.description;
            method = request.method;
            url = request.url;
            pathParams = request.pathParams;
            params = request.params;
            headers = request.headers;
            body = request.body;
            auth = request.auth;
            preRequestScript = request.preRequestScript;
            postResponseScript = request.postResponseScript;
            settings = request.settings;
            operation = request.operation;
        }

        private Builder identity(String id, long revision) {
            this.id = id;
            this.revision = revision;
            return this;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder folder(String folder) {
            this.folder = folder;
            return this;
        }

        public Builder description(String description) {
            this.description = description;
            return this;
        }

        public Builder method(String method) {
            this.method = method;
            return this;
        }

        public Builder url(String url) {
            this.url = url;
            return this;
        }

        public Builder pathParams(List<Row> pathParams) {
            this.pathParams = pathParams;
            return this;
        }

        public Builder params(List<Row> params) {
            this.params = params;
            return this;
        }

        public Builder headers(List<Row> headers) {
            this.headers = headers;
            return this;
        }

        public Builder body(Body body) {
            this.body = body;
            return this;
        }

        public Builder auth(Auth auth) {
            this.auth = auth;
            return this;
        }

        public Builder settings(SendSettings settings) {
            this.settings = settings;
            return this;
        }

        public Builder scripts(String preRequest, String postResponse) {
            this.preRequestScript = preRequest;
            this.postResponseScript = postResponse;
            return this;
        }

        public Builder operation(@Nullable Operation operation) {
            this.operation = operation;
            return this;
        }

        public Request build() {
            return new Request(
                    id,
                    revision,
                    name,
                    folder,
                    description,
                    method,
                    url,
                    pathParams,
                    params,
                    headers,
                    body,
                    auth,
                    preRequestScript,
                    postResponseScript,
                    settings,
                    operation);
        }
    }
}
