package dev.dashbot.exports;

import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An export makes the workspace's variables the collection's, where Postman's {@code pm.environment} and {@code
 * pm.globals} don't look. This points the calls that name one of them at its new place.
 */
final class PostmanScopes {
    private static final Pattern CALL = Pattern.compile(
            "(?<![\\w$.])(pm\\.(?:environment|globals)\\.\\w++|postman\\.\\w+Variable)(?=\\(\\s*+[\"'`]([^\"'`\\n]++)[\"'`]\\s*+[,)])");
    private static final Map<String, String> OF_ENVIRONMENT = Map.of(
            "pm.environment.get", "pm.variables.get",
            "pm.environment.has", "pm.variables.has",
            "postman.getEnvironmentVariable", "pm.variables.get");
    private static final Map<String, String> OF_GLOBALS = Map.of(
            "pm.globals.get", "pm.collectionVariables.get",
            "pm.globals.has", "pm.collectionVariables.has",
            "pm.globals.set", "pm.collectionVariables.set",
            "pm.globals.unset", "pm.collectionVariables.unset",
            "postman.getGlobalVariable", "pm.collectionVariables.get",
            "postman.setGlobalVariable", "pm.collectionVariables.set",
            "postman.clearGlobalVariable", "pm.collectionVariables.unset");

    private final Variables variables;
    private final Set<String> moved;

    /** {@code moved} are the names of the collection's enabled variables. */
    PostmanScopes(Variables variables, Set<String> moved) {
        this.variables = variables;
        this.moved = moved;
    }

    Request redirect(Request request) {
        return request.toBuilder()
                .scripts(redirect(request.preRequestScript()), redirect(request.postResponseScript()))
                .build();
    }

    private String redirect(String script) {
        return CALL.matcher(script).replaceAll(call -> Matcher.quoteReplacement(method(call.group(1), call.group(2))));
    }

    private String method(String written, String name) {
        if (!moved.contains(name)) {
            return written;
        }
        boolean isGlobal = variables.home(name).id().equals(Environment.GLOBAL);
        return OF_ENVIRONMENT.getOrDefault(written, isGlobal ? OF_GLOBALS.getOrDefault(written, written) : written);
    }
}
