package dev.dashbot.script;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.http.CookieJar;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import java.util.List;

/** A script's calls about its run's cookie jar. */
record CookieCalls(Script script, Request request) {
    /** {@code text} is a Set-Cookie header, or a cookie's name. */
    private record Call(String action, String url, String text) {}

    /** Takes JSON, and gives a list of cookies as JSON. */
    String answer(String argument) {
        Script.Run run = script.run();
        if (run == null) {
            throw Problem.invalid("no_jar", "Only a run keeps cookies.");
        }
        CookieJar jar = run.cookies();
        Call call = Json.read(argument, Call.class);
        if (call.action().equals("own")) {
            return Json.write(Target.tryParse(ownUrl()).map(jar::cookiesFor).orElse(List.of()));
        }
        Target target = Target.parse(filled(call.url()));
        switch (call.action()) {
            case "set" -> {
                return Json.write(jar.set(target, call.text()).stream().toList());
            }
            case "unset" -> jar.unset(target, call.text());
            case "clear" -> jar.clear(target);
            default -> {}
        }
        return Json.write(jar.cookiesFor(target));
    }

    private String ownUrl() {
        Received response = script.response();
        return response == null ? filled(request.url()) : response.sent().url();
    }

    private String filled(String url) {
        return new Filler(script.variables().inForce()).fillIfPossible(url);
    }
}
