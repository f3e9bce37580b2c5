package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.MissingAuth;
import dev.dashbot.workspace.Auth;

/** Maps Insomnia's kinds of auth to Dashbot's. */
final class InsomniaAuth {
    private final JsonNode auth;
    private final ItemContext context;

    private InsomniaAuth(JsonNode auth, ItemContext context) {
        this.auth = auth;
        this.context = context;
    }

    static Auth read(JsonNode auth, ItemContext context) {
        return new InsomniaAuth(auth, context).map();
    }

    private Auth map() {
        String type = text("type");
        return switch (type) {
            case "", "none" -> Auth.none();
            case "bearer" -> text("token").isEmpty() ? Auth.none() : token(text("prefix"), text("token"));
            case "basic" -> basic();
            case "digest" -> Auth.Digest.of(text("username"), text("password"));
            case "apikey" -> apiKey();
            case "oauth2" -> text("accessToken").isEmpty() ? MissingAuth.none(type, context) : storedToken();
            default -> MissingAuth.none(type, context);
        };
    }

    private Auth basic() {
        if (auth.path("useISO88591").asBoolean(false)) {
            context.note("Dashbot sends basic auth as UTF-8, where Insomnia was set to ISO 8859-1 in these");
        }
        return new Auth.Basic(text("username"), text("password"));
    }

    private Auth apiKey() {
        if (text("key").isBlank()) {
            if (!text("value").isEmpty()) {
                context.note("An API key without a name was left out of these");
            }
            return Auth.none();
        }
        Auth.Place place = switch (text("addTo")) {
            case "queryParams" -> Auth.Place.QUERY;
            case "cookie" -> Auth.Place.COOKIE;
            default -> Auth.Place.HEADER;
        };
        return new Auth.ApiKey(text("key"), text("value"), place);
    }

    private Auth storedToken() {
        MissingAuth.noteStoredToken(context);
        return token(text("tokenPrefix"), text("accessToken"));
    }

    private static Auth token(String prefix, String token) {
        String spelt = switch (prefix.strip()) {
            case "" -> "Bearer";
            case "NO_PREFIX" -> "";
            default -> prefix.strip();
        };
        return MissingAuth.token(spelt, token.strip());
    }

    private String text(String name) {
        return context.text(auth.path(name));
    }
}
