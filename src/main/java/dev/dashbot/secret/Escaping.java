package dev.dashbot.secret;

import dev.dashbot.base.Percent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a text may spell a credential. */
enum Escaping {
    NONE("", "(?!)"),
    PERCENT("%", "%[0-7]\\p{XDigit}|%[C-Fc-f]\\p{XDigit}(?:%[89ABab]\\p{XDigit}){1,3}"),
    FORM("%+", PERCENT.escape.pattern() + "|\\+"),
    /** With the escapes that JavaScript adds for its other quotes. */
    JSON("\\", "\\\\(?:u\\p{XDigit}{4}|[\"\\\\/bfnrt'`$])"),
    MARKUP("&", "&(?:amp|lt|gt|quot|apos|#\\d{1,5}|#[xX]\\p{XDigit}{1,4});");

    /** The characters that an escape can start with. */
    private final String leads;

    private final Pattern escape;

    Escaping(String leads, String escape) {
        this.leads = leads;
        this.escape = Pattern.compile(escape);
    }

    /** A quick look, which spares most texts the pattern. */
    boolean mayBeIn(String text) {
        return leads.chars().anyMatch(lead -> text.indexOf(lead) >= 0);
    }

    Matcher escapesIn(String text) {
        return escape.matcher(text);
    }

    String decode(String text) {
        return escapesIn(text).replaceAll(found -> Matcher.quoteReplacement(decodeOne(found.group())));
    }

    String decodeOne(String one) {
        return switch (this) {
            case NONE, PERCENT, FORM -> Percent.decodeForm(one);
            case JSON ->
                one.charAt(1) == 'u'
                        ? Character.toString(Integer.parseInt(one.substring(2), 16))
                        : "/`$".indexOf(one.charAt(1)) >= 0 ? one.substring(1) : one.translateEscapes();
            case MARKUP -> entity(one.substring(1, one.length() - 1));
        };
    }

    private static String entity(String name) {
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            case "apos" -> "'";
            default ->
                Character.toString(
                        Character.isDigit(name.charAt(1))
                                ? Integer.parseInt(name.substring(1))
                                : Integer.parseInt(name.substring(2), 16));
        };
    }
}
