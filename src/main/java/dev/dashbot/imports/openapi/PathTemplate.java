package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Flaws;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.Parameter.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An operation's path as authors write it, which may hold a query, a fragment or another notation's placeholders. */
final class PathTemplate {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}/]+)}}|\\{([^{}]+)}|(?<=/):(\\w+)");
    private static final Pattern QUERY_EXPANSION = Pattern.compile("\\{[?&]([^{}]*)}");

    private final ApiOperation operation;
    private final Flaws flaws;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final List<String> fixedQuery = new ArrayList<>();
    private final String path;

    PathTemplate(ApiOperation operation, Flaws flaws) {
        this.operation = operation;
        this.flaws = flaws;
        operation.parameters().forEach(parameter -> parameters.put(parameter.key(), parameter));
        String[] aroundFragment = QUERY_EXPANSION
                .matcher(operation.path().strip())
                .replaceAll(this::readExpansion)
                .split("#", 2);
        if (aroundFragment.length > 1) {
            flaws.add(Flaw.PATH_FRAGMENT, operation.path());
        }
        String[] aroundQuery = aroundFragment[0].split("\\?", 2);
        if (aroundQuery.length > 1) {
            List.of(aroundQuery[1].split("&", -1)).forEach(this::readPair);
        }
        if (!aroundQuery[0].startsWith("/")) {
            flaws.add(Flaw.NO_LEADING_SLASH, operation.path());
        }
        this.path = aroundQuery[0].startsWith("/") ? aroundQuery[0] : "/" + aroundQuery[0];
    }

    /** The operation's parameters, with those that the path's own query adds or fixes. */
    List<Parameter> parameters() {
        return List.copyOf(parameters.values());
    }

    /** The pairs of the path's own query that are no parameter, as they are written. */
    List<String> fixedQuery() {
        return fixedQuery;
    }

    /** The path with each placeholder replaced. The function is also told whether slashes in the value stay. */
    String expand(BiFunction<Parameter, Boolean, String> expansion) {
        String expanded = PLACEHOLDER.matcher(path).replaceAll(found -> {
            String name = found.group(2) != null ? found.group(2) : found.group(found.group(1) != null ? 1 : 3);
            if (found.group(2) == null && !parameters.containsKey(Parameter.key(Location.PATH, name))) {
                return Matcher.quoteReplacement(found.group());
            }
            boolean spansSegments = name.matches("(?s)[+*].*|.*[+*]");
            return Matcher.quoteReplacement(expansion.apply(pathParameter(name), spansSegments));
        });
        operation.parametersIn(Location.PATH).stream()
                .filter(parameter -> !used.contains(parameter.name()))
                .forEach(parameter ->
                        flaws.add(Flaw.UNUSED_PATH_PARAMETER, parameter.name() + " in " + operation.key()));
        return expanded;
    }

    /** Frameworks leave their marks in a placeholder: {+name}, {name+}, {name:[0-9]+}, {name=shelves/*}. */
    private Parameter pathParameter(String written) {
        String bare = written.replaceAll("(?s)^[+*]+|[:=].*|[+*]$", "").strip();
        Parameter declared = parameters.getOrDefault(
                Parameter.key(Location.PATH, written), parameters.get(Parameter.key(Location.PATH, bare)));
        if (declared != null) {
            used.add(declared.name());
            return declared;
        }
        flaws.add(Flaw.UNDECLARED_PATH_PARAMETER, written + " in " + operation.key());
        return Parameter.undeclared(bare.isEmpty() ? "value" : bare, Location.PATH, text());
    }

    /** RFC 6570's {?page,size}. */
    private String readExpansion(MatchResult expansion) {
        for (String name : expansion.group(1).replace("*", "").split(",", -1)) {
            Parameter inPath = parameters.get(Parameter.key(Location.PATH, name));
            if (inPath != null) {
                used.add(name);
                parameters.putIfAbsent(Parameter.key(Location.QUERY, name), inPath.requiredInQuery(name));
            }
        }
        return "";
    }

    private void readPair(String pair) {
        String[] halves = pair.split("=", 2);
        String name = Percent.decode(halves[0]);
        String value = halves.length > 1 ? halves[1] : "";
        String key = Parameter.key(Location.QUERY, name);
        Parameter declared = parameters.get(key);
        boolean isPlaceholder = value.matches("\\{[^{}]+}");
        if (declared != null && (isPlaceholder || value.isEmpty())) {
            parameters.put(key, declared.requiredInQuery(name));
        } else if (isPlaceholder) {
            parameters.put(
                    key, pathParameter(value.substring(1, value.length() - 1)).requiredInQuery(name));
        } else if (declared != null) {
            JsonNode fixed = text().put("default", Percent.decodeForm(value));
            parameters.put(key, Parameter.undeclared(name, Location.QUERY, fixed));
        } else if (!pair.isEmpty()) {
            fixedQuery.add(pair);
        }
    }

    private static ObjectNode text() {
        return Json.object().put("type", "string");
    }
}
