package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.Addresses;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks a transfer's URLs from among the words that follow no option. */
final class UrlOperands {
    private static final Pattern LINK =
            Pattern.compile("<(https?://[^<>|]++)(?:\\|[^<>]*+)?>|\\[[^\\[\\]]++]\\((https?://.+)\\)");
    private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n]\\s*+");
    private static final Pattern SCHEME_OR_PORT =
            Pattern.compile("[<\\[]?[A-Za-z]{1,30}+://|\\{\\{|[^\\s/=]{1,300}:\\d{1,5}+(?:[/?]|$)");

    /** How much a word looks like a URL, least first. */
    private enum Likeness {
        WORD,
        VARIABLE,
        HOST,
        DOTTED_HOST,
        URL
    }

    private UrlOperands() {}

    /**
     * curl would try every such word as a host name. Only the likeliest are kept, since the others are prose or a slip in
     * the quoting, as {@code application/json} is after an unquoted {@code -H Content-Type:}.
     */
    static List<Word> of(Transfer transfer, Context context) {
        List<Transfer.Argument> operands = transfer.addresses();
        List<Likeness> likenesses =
                operands.stream().map(operand -> likeness(operand, context)).toList();
        Likeness best = likenesses.stream().max(Comparator.naturalOrder()).orElse(Likeness.WORD);
        List<Word> urls = new ArrayList<>();
        for (int index = 0; index < operands.size(); index++) {
            Word word = operands.get(index).value();
            if (likenesses.get(index) == best && (best != Likeness.WORD || urls.isEmpty())) {
                urls.add(clean(word));
            } else {
                context.warn(
                        word,
                        "text that is neither an option nor a URL was left out. If it is part of a value, quote the whole value.");
            }
        }
        return urls;
    }

    private static Likeness likeness(Transfer.Argument operand, Context context) {
        String text = context.resolve(operand.value()).strip();
        if (operand.option().equals("url")) {
            return Likeness.URL;
        } else if (ShellVariables.REFERENCE.matcher(text).matches()) {
            return Likeness.VARIABLE;
        } else if (!Addresses.looksLikeUrl(text)) {
            return Likeness.WORD;
        } else if (SCHEME_OR_PORT.matcher(text).lookingAt()) {
            return Likeness.URL;
        }
        return text.split("/", 2)[0].contains(".") ? Likeness.DOTTED_HOST : Likeness.HOST;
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
