package dev.dashbot.imports.collection;

import dev.dashbot.workspace.Auth;
import java.util.Map;

/** Words the warnings for kinds of auth that Dashbot lacks. */
public final class MissingAuth {
    private static final Map<String, String> KINDS = Map.ofEntries(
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

    /** A token in the Authorization header, after a prefix that may be empty. */
    public static Auth token(String prefix, String token) {
        if (prefix.equals("Bearer")) {
            return new Auth.Bearer(token);
        }
        return new Auth.ApiKey("Authorization", prefix.isEmpty() ? token : prefix + " " + token, Auth.Place.HEADER);
    }
}
