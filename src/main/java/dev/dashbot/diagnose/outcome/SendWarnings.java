package dev.dashbot.diagnose.outcome;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Markdown;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Note;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Warning;
import java.util.regex.Pattern;

/** Something was sent or read otherwise than the user meant, and no other finding says so. */
final class SendWarnings implements Rule {
    private static final Pattern SUBJECT = Pattern.compile("\\{+[^{}]+}+");

    @Override
    public void examine(Inquiry inquiry) {
        String said = inquiry.notes().stream().map(Note::message).collect(joining());
        for (Warning warning : inquiry.reaction().exchange().warnings()) {
            String text = warning.message();
            boolean isSaid = SUBJECT.matcher(text).results().anyMatch(subject -> said.contains(subject.group()))
                    || (text.startsWith("Credentials") && inquiry.hasFound("credentials_dropped"))
                    || (text.startsWith("The path parameter") && inquiry.hasFound("variable_syntax"))
                    || (text.startsWith("The bearer token") && inquiry.hasFound("credentials_missing"))
                    || (text.contains("own Authorization") && inquiry.hasFound("header_overrides_auth"));
            if (!isSaid) {
                inquiry.remark("send_warning", Markdown.text(text));
            }
        }
    }
}
