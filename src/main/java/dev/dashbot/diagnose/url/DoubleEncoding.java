package dev.dashbot.diagnose.url;

import dev.dashbot.base.Percent;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.workspace.Body;
import java.util.regex.Pattern;

/** A value is percent-encoded twice: in the URL, or in a row, which Dashbot encodes itself. */
final class DoubleEncoding implements Rule {
    private static final String CODE = "double_encoding";
    private static final Pattern ESCAPE =
            Pattern.compile("(?i)%(?:2[0-9a-f]|3[a-f]|40|5[b-d]|7[b-d]|[c-e][0-9a-f]%[89ab][0-9a-f])");

    @Override
    public void examine(Inquiry inquiry) {
        if (Urls.blamesQuery(inquiry)) {
            Urls.repair(
                    inquiry,
                    CODE,
                    "The URL is percent-encoded twice: `%25` is an encoded `%`, so the API reads an escape where a character was meant. Encode it once.",
                    url -> url.replaceAll("%25(?=\\p{XDigit}{2})", "%"));
        }
        for (Slot slot : inquiry.suspects()) {
            boolean isEncodedOnSending = slot.kind().endsWith("parameter")
                    || (slot.place() == Place.BODY && inquiry.request().body() instanceof Body.Form);
            boolean isBlamed =
                    slot.place() == Place.CREDENTIAL || !inquiry.reaction().is(401, 403);
            String value = slot.filled(inquiry.setup());
            if (isEncodedOnSending
                    && isBlamed
                    && !value.contains("://")
                    && ESCAPE.matcher(value).find()) {
                inquiry.fix(
                        CODE,
                        "%s is percent-encoded already, and Dashbot encodes rows on sending, so it went out encoded twice. Write the plain value."
                                .formatted(Texts.capitalised(inquiry.name(slot))),
                        slot.mend(inquiry.setup(), Percent::decode));
            }
        }
    }
}
