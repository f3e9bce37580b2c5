package dev.dashbot.diagnose.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.workspace.Body;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JSON is inside something: a JSON string, a shell's quotes, a Markdown fence, code or HTML. */
final class WrappedJson implements Rule {
    private static final Pattern WRAPPED =
            Pattern.compile("(?s)(?:```\\w*|['\"`])\\s*([{\\[].*[}\\]])\\s*(?:```|['\"`])");
    private static final Pattern STATEMENT = Pattern.compile(
            "(?s)(?:(?:const|let|var) )?(?:\\w++ ?= ++)?(?:JSON\\.stringify\\(|json\\.dumps\\(|(?:-d|--data[\\w-]*+) ++')?"
                    + "(?<=.)([{\\[].*[}\\]])[)']?;?");

    @Override
    public void examine(Inquiry inquiry) {
        String text = inquiry.setup().bodyText().strip();
        if (!Bodies.isBlamed(inquiry) || text.isEmpty()) {
            return;
        }
        Optional<String> decoded = Json.parse(
                        text.matches("(?s)[{\\[\\s]+\\\\\".*") ? '"' + text.replace("\n", "\\n") + '"' : text)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText);
        Matcher wrapped = WRAPPED.matcher(text);
        if (decoded.isPresent()) {
            unwrap(
                    inquiry,
                    decoded.get(),
                    "The body is encoded twice: its quotes are escaped, so the API doesn't get an object. Send the JSON itself.");
        } else if (wrapped.matches()) {
            unwrap(
                    inquiry,
                    wrapped.group(1),
                    text.startsWith("```")
                            ? "The JSON has a Markdown fence around it, which was sent along. Remove it."
                            : "The JSON has quotes around it, as in a shell command, and they were sent along. Remove them.");
        } else if (MediaTypes.isJson(inquiry.setup().mediaType()) && !Json.isValid(text)) {
            unwrapCopied(inquiry, text);
        }
    }

    private static void unwrapCopied(Inquiry inquiry, String text) {
        Matcher statement = STATEMENT.matcher(text);
        if (statement.matches()) {
            unwrap(
                    inquiry,
                    statement.group(1),
                    "The body has the code or the command around its JSON copied along. Send only the JSON.");
        } else if (text.matches("(?s)\"[^\"]++\"\\s*+:.*")) {
            unwrap(inquiry, "{" + text + "}", "The body has members, but no braces around them. Add `{` and `}`.");
        } else if (text.matches("(?s)[{\\[\\s]++&(?:quot|#34);.*")) {
            unwrap(
                    inquiry,
                    text.replaceAll("&(?:quot|#34);", "\"")
                            .replace("&#39;", "'")
                            .replace("&lt;", "<")
                            .replace("&gt;", ">")
                            .replace("&amp;", "&"),
                    "The JSON was copied from HTML, and has `&quot;` for its quotes. Write the characters themselves.");
        }
    }

    private static void unwrap(Inquiry inquiry, String inner, String message) {
        if (JsonText.read(inner, inquiry.setup()::fill).isPresent()) {
            inquiry.fix("json_wrapped", message, inquiry.setup().withBody(new Body.Text(inner)));
        }
    }
}
