package dev.dashbot.diagnose.field;

import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.workspace.Body;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The API's error says that it wants the body's object inside a list, or under a key. */
final class MissingWrapper implements Rule.Guess {
    private static final String CODE = "body_wrapper";

    /** FastAPI, Go, Jackson and ASP.NET, each where it speaks of the whole body. */
    private static final Pattern WANTS_LIST = Pattern.compile(
            "\"loc\": ?\\[\"body\"], ?\"msg\": ?\"[^\"]{0,40}valid list|unmarshal object into Go value of type \\[]"
                    + "|type `java\\.util\\.ArrayList[^`]{0,200}` from Object value(?!.{0,400}reference chain)"
                    + "|converted to System\\.Collections[^ ]{0,200} Path: \\$ ");

    /** Rails says the same of a lone value, which no wrapper supplies. */
    private static final Pattern WANTS_KEY =
            Pattern.compile("param is missing or the value is empty(?: or invalid)?: (\\w++)(?<!id|token|key|code)");

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        String body = setup.bodyText().strip();
        List<String> names = JsonText.readExact(body, setup::fill)
                .map(json -> json.names(List.of()))
                .orElse(List.of());
        if (!inquiry.reaction().refusesInput() || !body.startsWith("{") || names.isEmpty()) {
            return;
        }
        Matcher key = WANTS_KEY.matcher(inquiry.reaction().text());
        if (inquiry.reaction().says(WANTS_LIST)) {
            inquiry.fix(
                    CODE,
                    "The API wants a list, and the body is one object. Put it in `[` and `]`.",
                    setup.withBody(new Body.Text("[" + body + "]")));
        } else if (key.find() && !names.contains(key.group(1))) {
            inquiry.fix(
                    CODE,
                    "The API misses %s. Rails usually wants the fields inside an object of that name."
                            .formatted(inquiry.quote(key.group(1))),
                    setup.withBody(new Body.Text("{" + Json.write(key.group(1)) + ": " + body + "}")));
        }
    }
}
