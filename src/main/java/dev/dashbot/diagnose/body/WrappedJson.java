package dev.dashbot.diagnose.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.workspace.Body;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JSON is inside something: a JSON string, a shell's quotes, or a Markdown fence. */
final class WrappedJson implements Rule {
    private static final Pattern WRAPPED =
            Pattern.compile("(?s)(?:```\\w*|['\"`])\\s*([{\\[].*[}\\]])\\s*(?:```|['\"`])");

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
                    "The JSON has quotes around it, as in a shell command, and they were sent along. Remove them.");
        }
    }

    private static void unwrap(Inquiry inquiry, String inner, String message) {
        if (JsonText.read(inner, inquiry.setup()::fill).isPresent()) {
            inquiry.fix("json_wrapped", message, inquiry.setup().withBody(new Body.Text(inner)));
        }
    }
}
