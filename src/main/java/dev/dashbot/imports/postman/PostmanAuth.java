package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.MissingAuth;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.References;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.HashMap;
import java.util.Map;

/** Maps Postman's kinds of auth to Dashbot's. */
final class PostmanAuth {
    private final Map<String, JsonNode> fields = new HashMap<>();
    private final ItemContext context;

    /** Format 2.1 has a list of keys and values where 2.0 has an object. */
    private PostmanAuth(JsonNode settings, ItemContext context) {
        this.context = context;
        context.harvest().count(settings.size());
        settings.propertyStream().forEach(field -> fields.put(field.getKey(), field.getValue()));
        Nodes.objects(settings).forEach(field -> fields.put(field.path("key").asText(), field.path("value")));
    }

    static Auth read(JsonNode auth, ItemContext context) {
        String type = context.text(auth.path("type"));
        return new PostmanAuth(auth.path(type), context).map(type);
    }

    /** In Postman auth wins over a header of its name, while in Dashbot the header would. */
    static boolean replacesHeader(Auth auth, Row header) {
        if (auth instanceof Auth.ApiKey key) {
            return key.in() == Auth.Place.HEADER && header.isHeader(key.name());
        }
        return !(auth instanceof Auth.None) && header.isHeader("Authorization");
    }

    static boolean replacesParameter(Auth auth, Row parameter) {
        return auth instanceof Auth.ApiKey key
                && key.in() == Auth.Place.QUERY
                && key.name().equals(parameter.name());
    }

    private Auth map(String type) {
        return switch (type) {
            case "", "noauth" -> Auth.none();
            case "bearer" -> text("token").isEmpty() ? Auth.none() : new Auth.Bearer(text("token"));
            case "basic" -> new Auth.Basic(text("username"), text("password"));
            case "digest" ->
                new Auth.Digest(
                        text("username"),
                        text("password"),
                        text("realm"),
                        text("nonce"),
                        text("opaque"),
                        text("qop"),
                        text("algorithm"));
            case "apikey" -> apiKey();
            case "oauth2" -> text("accessToken").isEmpty() ? MissingAuth.none(type, context) : storedToken();
            default -> MissingAuth.none(type, context);
        };
    }

    private Auth apiKey() {
        if (text("key").isBlank()) {
            if (!text("value").isEmpty()) {
                context.note("An API key without a name was left out of these");
            }
            return Auth.none();
        }
        if (text("in").equals("query")) {
            return inQuery(text("key"), text("value"));
        }
        return new Auth.ApiKey(text("key"), text("value"), Auth.Place.HEADER);
    }

    /** Postman sends escapes in the value as they are, and Dashbot would encode them again. */
    private static Auth inQuery(String name, String value) {
        return new Auth.ApiKey(name, References.mapLiterals(value, Percent::decode), Auth.Place.QUERY);
    }

    private Auth storedToken() {
        MissingAuth.noteStoredToken(context);
        if (text("addTokenTo").equals("queryParams")) {
            return inQuery("access_token", text("accessToken"));
        }
        String prefix = Nodes.isAbsent(field("headerPrefix"))
                ? "Bearer"
                : text("headerPrefix").strip();
        return MissingAuth.token(prefix, text("accessToken"));
    }

    private String text(String name) {
        return context.text(field(name));
    }

    private JsonNode field(String name) {
        return fields.getOrDefault(name, MissingNode.getInstance());
    }
}
