package dev.dashbot.server;

import io.javalin.http.Context;

/** Tells browsers to run, load, frame and keep nothing but the app itself. */
final class SecurityHeaders {
    private static final String POLICY = "Content-Security-Policy";
    private static final String NOTHING =
            "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private SecurityHeaders() {}

    static void add(Context context) {
        context.header(POLICY, NOTHING)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cross-Origin-Opener-Policy", "same-origin")
                .header("Cache-Control", "no-store");
    }

    /** Lets the page load its own files. The nonce is for the styles that the code editor adds. */
    static void allowApp(Context context, String nonce) {
        context.header(
                POLICY,
                NOTHING + "; script-src 'self'; style-src 'self' 'nonce-" + nonce
                        + "'; img-src 'self' data: blob:; font-src 'self'; connect-src 'self'");
    }
}
