package dev.dashbot.imports.openapi;

import dev.dashbot.http.Target;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Flaws;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes the URLs of OAuth 2 flows absolute.
 *
 * @param base the main server's URL, which they are relative to; it may lack a host, or hold variables
 */
record FlowUrls(String base, ImportedVariables variables, Flaws flaws) {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\{)\\{([^{}]+)}(?!})");
    private static final Pattern ORIGIN = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*://[^/]*|\\{\\{[^/]*");

    String resolve(String written) {
        String url = PLACEHOLDER.matcher(written).replaceAll(found -> blank(found.group(1)));
        if (ORIGIN.matcher(url).lookingAt()) {
            return url;
        }
        return Target.tryParse(base + "/")
                .flatMap(server -> server.tryResolve(url))
                .map(Target::toString)
                .orElseGet(() -> withUnknownHost(url));
    }

    private String withUnknownHost(String url) {
        if (url.startsWith("//")) {
            return "https:" + url;
        } else if (base.isEmpty() || !url.startsWith("/")) {
            return ImportedVariables.reference(variables.baseUrl("", base)) + "/" + url.replaceFirst("^\\.?/", "");
        }
        Matcher origin = ORIGIN.matcher(base);
        return (origin.lookingAt() ? origin.group() : blank("origin")) + url;
    }

    private String blank(String part) {
        String name = variables.blank(part);
        flaws.add(Flaw.OAUTH_URL, name);
        return ImportedVariables.reference(name);
    }
}
