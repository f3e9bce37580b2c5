package dev.dashbot.exports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Resources;
import dev.dashbot.workspace.Request;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request's scripts as Postman's events. One that uses {@code ad} gets a definition of it over {@code pm} in front. */
final class PostmanScripts {
    private static final Pattern USES_AD = Pattern.compile("(?<![\\w$.])ad\\s*\\.");
    private static final Pattern DEFINES_AD = Pattern.compile("\\b(?:const|let|var)\\s+ad\\b");

    /** What {@code exports/ad.js} lacks, and syntax that Postman's sandbox may refuse. */
    private static final Pattern UNSUPPORTED =
            Pattern.compile("(?<![\\w$.])(?:ad\\.(?:crypto\\.(?:hash|hmac)|request\\.query"
                    + "|request\\.params\\.(?:get|has)|request\\.\\w+\\.clear|response\\.(?:bodyBytes|formattedBody|requestHeaders))"
                    + "|request\\.\\w+(?:\\.push\\b|\\s*=[^=])|await\\b)");

    private PostmanScripts() {}

    static void add(ObjectNode item, Request request, Losses losses) {
        add(item, "prerequest", request.preRequestScript());
        add(item, "test", request.postResponseScript());
        if (UNSUPPORTED
                .matcher(request.preRequestScript() + "\n" + request.postResponseScript())
                .find()) {
            losses.add("These scripts use something that Postman may lack, so check them there", request.title());
        }
    }

    private static void add(ObjectNode item, String event, String script) {
        if (script.isBlank()) {
            return;
        }
        boolean needsAd =
                USES_AD.matcher(script).find() && !DEFINES_AD.matcher(script).find();
        ArrayNode lines = item.withArray("event")
                .addObject()
                .put("listen", event)
                .putObject("script")
                .put("type", "text/javascript")
                .putArray("exec");
        Stream.of(((needsAd ? Resources.text("exports/ad.js") + "\n" : "") + script).split("\n", -1))
                .forEach(lines::add);
    }
}
