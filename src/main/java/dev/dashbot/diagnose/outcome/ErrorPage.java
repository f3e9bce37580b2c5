package dev.dashbot.diagnose.outcome;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.http.HttpSyntax;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The error is an HTML page, which usually comes from something in front of the API. */
final class ErrorPage implements Rule {
    private static final List<Pattern> HEADINGS = Stream.of("pre", "title", "h1")
            .map(tag -> Pattern.compile("(?i)<" + tag + "(?: [^>]*+)?>([^<]++)<"))
            .toList();

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (reaction.status() < 400
                || !HttpSyntax.mediaType(reaction.headers()).equals("text/html")
                || !reaction.text().strip().startsWith("<")) {
            return;
        }
        String heading = HEADINGS.stream()
                .flatMap(pattern -> pattern.matcher(reaction.text()).results())
                .map(found -> found.group(1))
                .filter(text -> !text.isBlank())
                .findFirst()
                .map(text -> " that says " + inquiry.quote(text))
                .orElse("");
        if (inquiry.isExplained() && (heading.isEmpty() || heading.contains(Integer.toString(reaction.status())))) {
            return;
        }
        String server = reaction.header("Server")
                .map(name -> " (" + inquiry.quote(name) + ")")
                .orElse("");
        inquiry.remark(
                "error_page",
                "The answer is an HTML page" + heading + "."
                        + (inquiry.isExplained()
                                ? ""
                                : " It may come from a proxy, a firewall or the web server" + server
                                        + " rather than from the API."));
    }
}
