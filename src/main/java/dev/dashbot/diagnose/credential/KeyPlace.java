package dev.dashbot.diagnose.credential;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.contract.Contract;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Auth;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Where the API wants its key or token: by the spec, by its error, or by its challenge. */
record KeyPlace(String name, Auth.Place in, String source) {
    private static final Pattern NAME =
            Pattern.compile("(?i)(?<![\\w-])(?:[a-z]++[-_]){0,4}(?:api[-_]?key|(?<=[-_])(?:key|token))(?![\\w-])");
    private static final Pattern ERROR_CODE =
            Pattern.compile("(?i)(?:invalid|missing|expired|bad|no|wrong|unknown|incorrect|revoked)[-_].*");
    private static final Pattern QUERY = Pattern.compile("(?i)query|param|\\?\\w+=");
    private static final Pattern HEADER = Pattern.compile("(?i)header");

    /** Any one of them will do. */
    static List<KeyPlace> wanted(Inquiry inquiry) {
        List<KeyPlace> specified =
                inquiry.background().contract().map(KeyPlace::inSpec).orElse(List.of());
        if (!specified.isEmpty()) {
            return specified;
        }
        List<KeyPlace> named =
                inError(inquiry.reaction().text() + " " + Challenge.of(inquiry).header());
        return named.isEmpty() && Challenge.of(inquiry).offers("Bearer")
                ? List.of(new KeyPlace(Setup.AUTHORIZATION, Auth.Place.HEADER, "The API's `WWW-Authenticate`"))
                : named;
    }

    boolean isBearer() {
        return name.equals(Setup.AUTHORIZATION);
    }

    private static List<KeyPlace> inSpec(Contract contract) {
        JsonNode root = contract.document().root();
        JsonNode own = contract.operation().node().path("security");
        JsonNode schemes =
                root.has("swagger") ? root.path("securityDefinitions") : root.at("/components/securitySchemes");
        return (own.isArray() ? own : root.path("security"))
                .valueStream()
                .flatMap(JsonNode::propertyStream)
                .map(requirement -> contract.document().follow(schemes.path(requirement.getKey())))
                .filter(scheme -> !(scheme.path("type").asText()
                                + scheme.path("scheme").asText())
                        .matches("(?i).*(?:basic|digest|mutualTLS)|"))
                .map(scheme -> new KeyPlace(
                        scheme.path("name").asText(Setup.AUTHORIZATION),
                        place(scheme.path("in").asText()),
                        "The spec"))
                .toList();
    }

    private static Auth.Place place(String in) {
        return switch (in) {
            case "query" -> Auth.Place.QUERY;
            case "cookie" -> Auth.Place.COOKIE;
            default -> Auth.Place.HEADER;
        };
    }

    private static List<KeyPlace> inError(String text) {
        boolean saysQuery = QUERY.matcher(text).find();
        boolean saysHeader = HEADER.matcher(text).find();
        return NAME.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(name ->
                        !ERROR_CODE.matcher(name).matches() && (saysQuery || saysHeader || name.matches("(?i)x-.*")))
                .map(name -> {
                    boolean isHeader = saysQuery == saysHeader ? name.contains("-") : saysHeader;
                    return new KeyPlace(name, isHeader ? Auth.Place.HEADER : Auth.Place.QUERY, "The API's error");
                })
                .toList();
    }
}
