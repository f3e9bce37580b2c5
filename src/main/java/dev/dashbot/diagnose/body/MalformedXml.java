package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Body;
import java.util.regex.Pattern;

/** An XML body has one of the two slips that every parser refuses and that have one cure. */
final class MalformedXml implements Rule {
    private static final String CODE = "xml_invalid";

    /** The first two hold their text as it is. An unclosed one runs to the end, which keeps the search linear. */
    private static final Pattern BARE_AMPERSAND =
            Pattern.compile("(?s)<!\\[CDATA\\[.*?(?:]]>|\\z)|<!--.*?(?:-->|\\z)|(&)(?!#?[\\w.-]++;)");

    @Override
    public void examine(Inquiry inquiry) {
        if (!Bodies.isBlamed(inquiry) || !inquiry.setup().mediaType().endsWith("xml")) {
            return;
        }
        String typed = inquiry.setup().bodyText();
        String text = typed.replaceFirst("^\\s++(?=<\\?xml\\s)", "");
        if (!text.equals(typed)) {
            mend(inquiry, "The body has white space before `<?xml`, which has to come first. Remove it.", text);
        }
        String escaped = BARE_AMPERSAND.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : "&amp;");
        if (text.strip().startsWith("<") && !escaped.equals(text)) {
            mend(inquiry, "The body is not well-formed XML: it has a bare `&`. Write `&amp;`.", escaped);
        }
    }

    private static void mend(Inquiry inquiry, String message, String text) {
        inquiry.fix(CODE, message, inquiry.setup().withBody(new Body.Text(text)));
    }
}
