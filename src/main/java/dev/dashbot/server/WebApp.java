package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Resources;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Optional;

/** Serves the web app's files, which hold no data and so need no token. */
record WebApp(Callers callers) {
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "woff2",
            "font/woff2");

    void register(RoutesConfig routes) {

        routes.get("/", this::page);
        routes.get("/assets/{name}", WebApp::asset);
    }

    /** The redirect takes the token out of the address bar. */
    private void page(Context context) {
        String token = context.queryParam("token");
        if (token != null) {
            callers.signIn(context, token);
            context.redirect("/", HttpStatus.SEE_OTHER);
            return;
        }
        byte[] page = Resources.find("app/index.html")
                .orElseThrow(() -> new Problem(
                        Problem.Kind.NOT_FOUND, "no_app", "This build has no web app. Build it without -Dapp.skip."));
        String nonce = Ids.next();
        SecurityHeaders.allowApp(context, nonce);
        context.contentType("text/html; charset=utf-8")
                .result(new String(page, UTF_8).replace("__CSP_NONCE__", nonce).getBytes(UTF_8));
    }

    /** An asset's name holds a hash of its content, so it can be kept for good. */
    private static void asset(Context context) {
        String name = context.pathParam("name");
        String type = MEDIA_TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        Optional<byte[]> file =
                type == null || name.contains("/") ? Optional.empty() : Resources.find("app/assets/" + name);
        context.result(file.orElseThrow(() ->
                        new Problem(Problem.Kind.NOT_FOUND, "not_found", "The app has no such file. Reload the page.")))
                .contentType(requireNonNull(type))
                .header("Cache-Control", "public, max-age=31536000, immutable");
    }
}
