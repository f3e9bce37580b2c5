package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.Addresses;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.Variables;
import dev.dashbot.imports.curl.shell.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks a transfer's URLs from among the words that follow no option. */
final class UrlOperands {
    private static final Pattern LINK =
            Pattern.compile("<(https?://[^<>|]++)(?:\\|[^<>]*+)?>|\\[[^\\[\\]]++]\\((https?://.+)\\)");
    private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n]\\s*+");
    private static final Pattern SCHEME = Pattern.compile("[<\\[]?[A-Za-z]{1,30}+://");

    private UrlOperands() {}

    /** curl would try every such word as a host name. One that looks like none is prose or a slip in the quoting. */
    static List<Word> of(Transfer transfer, Context context) {
        List<Transfer.Argument> operands = transfer.all(Transfer.OPERAND, "url");
        int best = operands.stream()
                .mapToInt(operand -> likeness(operand, context))
                .max()
                .orElse(0);
        List<Word> urls = new ArrayList<>();
        for (Transfer.Argument operand : operands) {
            int likeness = likeness(operand, context);
            if (likeness >= 2 || (likeness == best && urls.isEmpty())) {
                urls.add(clean(operand.value()));
            } else {
                context.warn(
                        operand.value(),
                        "text that is neither an option nor a URL was left out. If it is part of a value, quote the whole value.");
            }
        }
        return urls;
    }

    /** 2 for a URL, 1 for a variable that may hold one, and 0 for another word. */
    private static int likeness(Transfer.Argument operand, Context context) {
        String text = context.resolve(operand.value()).strip();
        if (operand.option().equals("url") || SCHEME.matcher(text).lookingAt()) {
            return 2;
        } else if (Variables.REFERENCE.matcher(text).matches()) {
            return 1;
        }
        return Addresses.looksLikeUrl(text) ? 2 : 0;
    }

    /** Undoes what chat programs and narrow pages do to a URL. */
    private static Word clean(Word url) {
        String text = LINE_BREAK.matcher(url.text().strip()).replaceAll("");
        Matcher link = LINK.matcher(text);
        if (link.matches()) {
            text = link.group(link.group(1) == null ? 2 : 1);
        }
        return url.withText(RawBytes.percentEncode(text));
    }
}
