package dev.dashbot.imports;

import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a web page is, when one comes where a spec was expected. */
final class WebPages {
    private static final Pattern HTML = Pattern.compile(
            "(?is)\\s*(?:<!--.*?-->\\s*|<\\?xml[^>]*>\\s*)*+<(?:!doctype html|html|head|body|title|meta|script|div|form|h1)\\b");
    private static final Pattern VIEWER =
            Pattern.compile("(?i)swagger[- ]?ui|redoc|rapi-?doc|@scalar/api-reference|stoplight/elements");
    private static final Pattern SPEC_LINK =
            Pattern.compile("(?i)(?:\\burl[\"']?\\s*[:=]|apiDescriptionUrl=)\\s*[\"']([^\"'\\s<>]{1,300})[\"']");
    private static final Pattern LOGIN = Pattern.compile(
            "(?i)type\\s*=\\s*[\"']?password|<(?:title|h1)[^>]*>[^<]{0,80}\\b(?:log|sign)[ -]?(?:in|on)\\b");
    private static final Pattern LOGIN_URL = Pattern.compile("(?i)/(?:log-?in|sign[-_]?in|sso|authorize)\\b");

    private WebPages() {}

    static Optional<Problem> explain(Source source) {
        String page = source.text();
        if (!HTML.matcher(page).lookingAt()) {
            return Optional.empty();
        } else if (VIEWER.matcher(page).find()) {
            return Optional.of(Problem.invalid(
                    "documentation_page",
                    "This is a Swagger UI or similar page that shows a spec, not the spec itself. "
                            + specLink(source)));
        } else if (LOGIN.matcher(page).find() || LOGIN_URL.matcher(source.url()).find()) {
            return Optional.of(
                    Problem.invalid(
                            "login_page",
                            "This is a login page, not a spec. Sign in with your browser, download the spec, and import that file."));
        }
        return Optional.of(
                Problem.invalid(
                        "web_page",
                        "This is a web page, not a spec. Give the address of the raw JSON or YAML file, or download it and import that."));
    }

    private static String specLink(Source source) {
        Matcher link = SPEC_LINK.matcher(source.text());
        if (!link.find()) {
            return "Give the address of the JSON or YAML file that it links to, often /openapi.json or /v3/api-docs.";
        }
        String url = Target.tryParse(source.url())
                .flatMap(page -> page.tryResolve(link.group(1)))
                .map(Target::toString)
                .orElse(link.group(1));
        return "It loads " + url + ", so import that instead.";
    }
}
