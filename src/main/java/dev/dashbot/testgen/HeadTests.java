package dev.dashbot.testgen;

import dev.dashbot.secret.ScriptText;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tests of a response's status and headers. */
final class HeadTests {
    private static final Pattern STATUS_ASSERTION = Pattern.compile(
            "(?:expect|assert[.\\w]*)\\(\\s*(?:ad\\.response\\.status|pm\\.response\\.code)\\b"
                    + "|response\\)?\\.to\\.(?:have\\.status|be\\.(?:ok|success|accepted))\\b|tests\\[.*responseCode\\.code");

    private HeadTests() {}

    /** Whether the script has an assertion on the status, in whatever words. */
    static boolean checksStatus(String script) {
        return STATUS_ASSERTION.matcher(ScriptText.codeOf(script)).find();
    }

    static TestScript status(int status) {
        return TestScript.of(
                "Status is " + status, "ad.expect(ad.response.status, \"status\").to.equal(" + status + ");");
    }

    static TestScript success() {
        return TestScript.of(
                "Status is a success", "ad.expect(ad.response.status, \"status\").to.be.within(200, 299);");
    }

    static TestScript noServerError() {
        return TestScript.of(
                "Status is not a server error", "ad.expect(ad.response.status, \"status\").to.be.below(500);");
    }

    static Optional<TestScript> mediaType(String mediaType) {
        if (!mediaType.matches("[\\w.+-]{1,60}/[\\w.+-]{1,100}")) {
            return Optional.empty();
        }
        return Optional.of(TestScript.of("Content-Type is " + mediaType, """
                const [mediaType] = (ad.response.getHeader("Content-Type") ?? "").split(";");
                ad.expect(mediaType.trim().toLowerCase(), "Content-Type").to.equal(%s);""".formatted(TestScript.quote(mediaType))));
    }

    /** The header that a client needs to go on from this status. Its value is not pinned. */
    static Optional<TestScript> companion(Exchange.Response response) {
        String name = switch (response.status()) {
            case 201, 202, 301, 302, 303, 307, 308 -> "Location";
            case 401 -> "WWW-Authenticate";
            case 405 -> "Allow";
            case 429 -> "Retry-After";
            default -> "";
        };
        return Row.header(response.headers(), name)
                .filter(value -> !value.isBlank())
                .map(value -> TestScript.of(
                        name + " is set",
                        "ad.expect(ad.response.getHeader(\"%1$s\"), \"%1$s\").to.be.a(\"string\").that.is.not.empty;"
                                .formatted(name)));
    }
}
