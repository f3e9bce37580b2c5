package dev.dashbot.oauth2;

/** What the browser shows when it comes back from the provider. */
public record CallbackPage(int status, String title, String text) {
    public static final String MEDIA_TYPE = "text/html; charset=utf-8";

    static final CallbackPage UNEXPECTED = new CallbackPage(
            400,
            "No sign-in is waiting",
            "This link belongs to no running sign-in: it may have been used, cancelled or too late. Start again from Dashbot's Auth tab.");

    static CallbackPage of(Flow flow) {
        return flow.status() == Flow.Status.DONE
                ? new CallbackPage(200, "Signed in", "Dashbot has the token. You can close this tab.")
                : new CallbackPage(400, "The sign-in failed", flow.message());
    }

    public String html() {
        return """
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="color-scheme" content="light dark">
                <title>%1$s · Dashbot</title>
                <main>
                <h1>%1$s</h1>
                <p>%2$s</p>
                </main>
                </html>
                """.formatted(escape(title), escape(text));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
