package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.workspace.SendSettings;
import java.util.List;

/**
 * The part of {@code protocolProfileBehavior} that Dashbot can follow.
 *
 * @param prunesBody whether a GET and its like go without their body
 * @param addsContentType whether a body brings a Content-Type header where none is written
 */
record Behaviour(
        boolean followsRedirects,
        boolean verifiesTls,
        boolean prunesBody,
        boolean encodesUrl,
        boolean addsContentType) {
    static final Behaviour DEFAULT = new Behaviour(true, true, true, true, true);

    private static final List<String> UNSUPPORTED = List.of(
            "followOriginalHttpMethod",
            "followAuthorizationHeader",
            "removeRefererHeaderOnRedirect",
            "maxRedirects",
            "insecureHTTPParser",
            "tlsPreferServerCiphers",
            "tlsDisabledProtocols",
            "tlsCipherSelection");
    private static final List<String> ALWAYS_SENT = List.of("accept", "accept-encoding", "host", "user-agent");

    Behaviour with(JsonNode own, String owner, Harvest harvest) {
        UNSUPPORTED.stream()
                .filter(name -> own.path(name).asBoolean(false)
                        || own.path(name).asText().matches("\\d+")
                        || !own.path(name).isEmpty())
                .forEach(name -> harvest.note(
                        "Dashbot has no setting like %s, which was left out of these".formatted(name), owner));
        JsonNode removed = own.path("disabledSystemHeaders");
        ALWAYS_SENT.stream()
                .filter(name -> removed.path(name).asBoolean(false))
                .forEach(name -> harvest.note(
                        "Dashbot adds the header %s where it is missing, which is switched off in these"
                                .formatted(name),
                        owner));
        return new Behaviour(
                own.path("followRedirects").asBoolean(followsRedirects),
                own.path("strictSSL").asBoolean(verifiesTls),
                !own.path("disableBodyPruning").asBoolean(!prunesBody),
                !own.path("disableUrlEncoding").asBoolean(!encodesUrl),
                removed.isObject() ? !removed.path("content-type").asBoolean(false) : addsContentType);
    }

    SendSettings settings() {
        return new SendSettings(SendSettings.DEFAULT.timeoutMs(), followsRedirects, verifiesTls);
    }
}
