package dev.dashbot.imports.collection;

import dev.dashbot.workspace.Auth;
import java.util.Map;

/** Words the warnings for kinds of auth that Dashbot lacks. */
public final class MissingAuth {
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("oauth1", "OAuth 1"),
            Map.entry("oauth2", "OAuth 2"),
            Map.entry("jwt", "JWT"),
            Map.entry("awsv4", "AWS Signature"),
            Map.entry("iam", "AWS Signature"),
            Map.entry("ntlm", "NTLM"),
            Map.entry("hawk", "Hawk"),
            Map.entry("edgegrid", "EdgeGrid"),
            Map.entry("asap", "ASAP"),
            Map.entry("netrc", "netrc"));

    private MissingAuth() {}

    public static Auth none(String type, ItemContext context) {
        context.note(
                KINDS.containsKey(type)
                        ? "Dashbot has no %s auth, so these have none until you set another kind"
                                .formatted(KINDS.get(type))
                        : "Auth of an unknown kind was left out of these");
        return Auth.none();
    }

    /** Notes that an OAuth 2 token stands in for the flow that gave it. */
    public static void noteStoredToken(ItemContext context) {
        context.note("Dashbot has no OAuth 2 auth, so these send the stored access token, which is not renewed");
    }

    /** A token in the Authorization header, after a prefix that may be empty. */
    public static Auth token(String prefix, String token) {
        if (prefix.equals("Bearer")) {
            return new Auth.Bearer(token);
        }
        return new Auth.ApiKey("Authorization", prefix.isEmpty() ? token : prefix + " " + token, Auth.Place.HEADER);
    }
}
