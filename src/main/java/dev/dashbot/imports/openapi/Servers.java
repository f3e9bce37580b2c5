package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.http.Target;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.SpecNodes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a description's servers into base URLs, which end without a slash. */
final class Servers {
    private static final Pattern SERVER_VARIABLE = Pattern.compile("(?<!\\{)\\{([^{}]+)}(?!})");
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*://");
    private static final Pattern LOCAL =
            Pattern.compile("(?:localhost|\\d+\\.\\d+\\.\\d+\\.\\d+|\\[[\\da-f:]+])(?:[:/]|$)");
    private static final Pattern HOST = Pattern.compile("(?:[^/.][^/]*\\.[A-Za-z]{2,}|[\\w.-]+:\\d+)(?:[:/]|$)");

    private final ApiDocument document;
    private final Optional<Target> sourceUrl;
    private final ImportedVariables variables;
    private final List<JsonNode> servers;
    private final String main;

    Servers(ApiDocument document, String sourceUrl, ImportedVariables variables) {
        this.document = document;
        this.sourceUrl = Target.tryParse(sourceUrl);
        this.variables = variables;
        this.servers = document.list(document.root().path("servers"), "servers");
        this.main = servers.isEmpty() ? swaggerUrl(document.root().path("schemes")) : url(servers.get(0), true);
    }

    /** The first server's URL, which is relative or empty if no host is known. */
    String main() {
        return main;
    }

    List<String> all() {
        return Stream.concat(Stream.of(main), servers.stream().skip(1).map(server -> url(server, false)))
                .filter(url -> !url.isEmpty())
                .distinct()
                .toList();
    }

    /** The reference to the variable that holds an operation's base URL. */
    String baseOf(ApiOperation operation) {
        JsonNode schemes = operation.node().path("schemes");
        String url = Stream.of(operation.node(), operation.pathItem())
                .flatMap(holder -> document.list(holder.path("servers"), "the servers of " + operation.key()).stream())
                .findFirst()
                .map(server -> url(server, true))
                .orElseGet(() -> servers.isEmpty() && !schemes.isEmpty() ? swaggerUrl(schemes) : main);
        String qualifier = url.equals(main) ? "" : url.replaceFirst("^https://", "");
        String name = variables.baseUrl(qualifier, url);
        if (!SCHEME.matcher(url).lookingAt() && !url.startsWith("{{")) {
            document.flaws().add(Flaw.NO_HOST, name);
        } else if (!url.matches("(?is)https?://.*|\\{\\{.*")) {
            document.flaws().add(Flaw.OTHER_PROTOCOL, url);
        }
        return ImportedVariables.reference(name);
    }

    private String url(JsonNode declared, boolean isUsed) {
        JsonNode server = document.follow(declared);
        String url = filled(SpecNodes.text(server.isTextual() ? server : server.path("url")), server, isUsed);
        if (!SCHEME.matcher(url).lookingAt()
                && (LOCAL.matcher(url).lookingAt() || HOST.matcher(url).lookingAt())) {
            if (isUsed) {
                document.flaws().add(Flaw.NO_SCHEME, url);
            }
            return resolved(usualScheme(url) + "://" + url);
        }
        return resolved(url);
    }

    /** Also what an OpenAPI 3 description with no servers comes to: the root of the host that it came from. */
    private String swaggerUrl(JsonNode declaredSchemes) {
        JsonNode root = document.root();
        String host = filled(SpecNodes.text(root.path("host")), root, true).replaceFirst("/$", "");
        String basePath =
                "/" + filled(SpecNodes.text(root.path("basePath")), root, true).replaceFirst("^/", "");
        if (host.isEmpty() || SCHEME.matcher(host).lookingAt()) {
            return resolved(host + basePath);
        }
        List<String> schemes = SpecNodes.texts(declaredSchemes).stream()
                .map(scheme -> scheme.toLowerCase(Locale.ROOT))
                .toList();
        String scheme = Stream.concat(Stream.of("https", "http").filter(schemes::contains), schemes.stream())
                .findFirst()
                .or(() -> sourceUrl.map(Target::scheme))
                .orElseGet(() -> usualScheme(host));
        return resolved(scheme + "://" + host + basePath);
    }

    private String filled(String template, JsonNode server, boolean isUsed) {
        return SERVER_VARIABLE.matcher(template).replaceAll(found -> {
            JsonNode variable = server.path("variables").path(found.group(1));
            JsonNode value = variable.isValueNode()
                    ? variable
                    : SpecNodes.either(
                            variable.path("default"), variable.path("enum").path(0));
            if (!SpecNodes.isAbsent(value) || !isUsed) {
                return Matcher.quoteReplacement(SpecNodes.isAbsent(value) ? found.group() : SpecNodes.text(value));
            }
            String name = variables.blank(found.group(1));
            document.flaws().add(Flaw.SERVER_VARIABLE, name);
            return ImportedVariables.reference(name);
        });
    }

    private String resolved(String url) {
        String absolute;
        if (SCHEME.matcher(url).lookingAt() || url.startsWith("{{")) {
            absolute = url;
        } else if (url.startsWith("//")) {
            absolute = sourceUrl.map(Target::scheme).orElse("https") + ":" + url;
        } else {
            absolute = sourceUrl
                    .map(source -> source.resolve(url.isEmpty() ? "/" : url).toString())
                    .orElseGet(() -> "/" + url.replaceFirst("^\\.?(?:/|$)", ""));
        }
        return absolute.replaceFirst("(?<![/:])/+$|^/$", "");
    }

    private static String usualScheme(String host) {
        return LOCAL.matcher(host).lookingAt() ? "http" : "https";
    }
}
