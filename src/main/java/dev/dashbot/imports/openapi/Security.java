package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Chooses among an operation's security requirements, and meets the chosen one. */
final class Security {
    /**
     * What a request sends to prove who it is.
     *
     * @param keys further credentials, which go as rows
     * @param filled the {@link Parameter#key()} of each place that they all take
     */
    record Proof(Auth auth, List<Key> keys, Set<String> filled) {}

    record Key(Auth.Place in, Row row) {}

    /** The schemes that are needed together, and the object that lists their scopes. */
    private record Requirement(List<SecurityScheme> schemes, JsonNode node) {}

    private final ApiDocument document;
    private final ImportedVariables variables;
    private final Map<String, SecurityScheme> schemes = new LinkedHashMap<>();
    private final Map<String, SecurityScheme> byParameter = new HashMap<>();
    private final List<Requirement> usual;
    private final FlowUrls urls;

    /** By scheme, all that its operations need, so that one token serves the whole API. */
    private final Map<String, Set<String>> scopes = new HashMap<>();

    private final Map<String, Optional<Auth>> flows = new HashMap<>();

    Security(ApiDocument document, List<ApiOperation> operations, String baseUrl, ImportedVariables variables) {
        this.document = document;
        this.variables = variables;
        JsonNode components = document.follow(document.root().path("components"));
        JsonNode declared = SpecNodes.either(
                components.path("securitySchemes"), document.root().path("securityDefinitions"));
        document.object(declared, "the security schemes")
                .forEachEntry((name, node) -> schemes.put(name, new SecurityScheme(name, document.follow(node))));
        schemes.values().stream()
                .filter(SecurityScheme::isSupported)
                .forEach(scheme -> byParameter.putIfAbsent(scheme.parameterKey(), scheme));
        this.usual = alternatives(document.root().path("security"), "security");
        this.urls = new FlowUrls(baseUrl, variables, document.flaws());
        operations.stream()
                .flatMap(operation -> choose(alternatives(operation)).stream())
                .flatMap(requirement -> requirement.node().propertyStream())
                .forEach(needed -> scopes.computeIfAbsent(needed.getKey(), name -> new LinkedHashSet<>())
                        .addAll(SpecNodes.texts(needed.getValue())));
    }

    List<String> inWords() {
        return schemes.values().stream().map(SecurityScheme::inWords).distinct().toList();
    }

    /** Meets the first requirement that can be met. If an empty one comes before it, its credentials are switched off. */
    Proof of(ApiOperation operation) {
        List<Requirement> alternatives = alternatives(operation);
        List<SecurityScheme> chosen =
                choose(alternatives).map(Requirement::schemes).orElse(List.of());
        boolean isAnonymous = !alternatives.isEmpty()
                && alternatives.get(0).schemes().isEmpty()
                && operation.parameters().stream()
                        .filter(Parameter::required)
                        .noneMatch(parameter -> byParameter.containsKey(parameter.key()));
        return proof(chosen, !isAnonymous);
    }

    /** The value for a parameter that is a scheme's credential, in an operation that doesn't ask for the scheme. */
    Optional<String> credentialFor(Parameter parameter) {
        return Optional.ofNullable(byParameter.get(parameter.key()))
                .flatMap(scheme -> scheme.auth(variables, document.flaws()))
                .flatMap(auth -> asKey(auth, true))
                .map(key -> key.row().value());
    }

    private static Optional<Requirement> choose(List<Requirement> alternatives) {
        return alternatives.stream()
                .filter(requirement -> !requirement.schemes().isEmpty())
                .max(Comparator.comparing(
                        requirement -> requirement.schemes().stream().allMatch(SecurityScheme::isSupported)));
    }

    private Proof proof(List<SecurityScheme> required, boolean enabled) {
        Set<String> filled = new HashSet<>();
        List<Auth> all = new ArrayList<>();
        for (SecurityScheme scheme : required) {
            if (!scheme.isSupported() || filled.add(scheme.parameterKey())) {
                Optional<Auth> flow = enabled ? flowOf(scheme) : Optional.empty();
                flow.or(() -> scheme.auth(variables, document.flaws())).ifPresent(all::add);
            } else if (scheme.parameterKey()
                    .equals(Parameter.key(Parameter.Location.HEADER, SecurityScheme.AUTHORIZATION))) {
                document.flaws().add(Flaw.SHARED_AUTHORIZATION, scheme.name());
            }
        }
        // An API key does as well in a row, which a password doesn't.
        all.sort(Comparator.comparing(auth -> auth instanceof Auth.ApiKey));
        Auth main = enabled && !all.isEmpty() ? all.remove(0) : Auth.none();
        return new Proof(
                main,
                all.stream().flatMap(auth -> asKey(auth, enabled).stream()).toList(),
                filled);
    }

    private Optional<Auth> flowOf(SecurityScheme scheme) {
        return flows.computeIfAbsent(
                scheme.name(), name -> scheme.flow(scopes.getOrDefault(name, Set.of()), variables, urls));
    }

    private static Optional<Key> asKey(Auth auth, boolean enabled) {
        if (auth instanceof Auth.ApiKey key) {
            return Optional.of(new Key(key.in(), new Row(key.name(), key.value(), enabled)));
        } else if (auth instanceof Auth.Bearer bearer) {
            Row header = new Row(SecurityScheme.AUTHORIZATION, "Bearer " + bearer.token(), enabled);
            return Optional.of(new Key(Auth.Place.HEADER, header));
        }
        return Optional.empty();
    }

    private List<Requirement> alternatives(ApiOperation operation) {
        JsonNode own = operation.node().path("security");
        return SpecNodes.isAbsent(own) ? usual : alternatives(own, "the security of " + operation.key());
    }

    private List<Requirement> alternatives(JsonNode security, String place) {
        return document.list(security, place).stream()
                .map(requirement -> new Requirement(schemesOf(requirement, place), requirement))
                .toList();
    }

    private List<SecurityScheme> schemesOf(JsonNode requirement, String place) {
        if (!requirement.isObject()) {
            document.flaws().add(Flaw.WRONG_TYPE, place);
        }
        List<String> names = requirement.isObject()
                ? requirement.propertyStream().map(Map.Entry::getKey).toList()
                : SpecNodes.texts(requirement);
        return names.stream()
                .map(name -> schemes.getOrDefault(name, new SecurityScheme(name, MissingNode.getInstance())))
                .toList();
    }
}
