package dev.dashbot.imports.openapi.sample;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fits a plausible text to a length, and varies it, in ways that keep its format. */
final class Variants {
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern LAST_DIGITS = Pattern.compile("\\d{1,9}$");

    private Variants() {}

    /** Variant 0 changes only the length. */
    static String of(String text, int variant, int least, int most) {
        if (DAY.matcher(text).lookingAt() && text.length() <= most) {
            return LocalDate.parse(text.substring(0, 10)).plusDays(variant) + text.substring(10);
        }
        Matcher digits = LAST_DIGITS.matcher(text);
        if (digits.find() && text.length() >= least && text.length() <= most) {
            String next = Integer.toString(Integer.parseInt(digits.group()) + variant);
            return text.substring(0, digits.start())
                    + "0".repeat(Math.max(0, digits.group().length() - next.length()))
                    + next;
        }
        int end = text.contains("@") && text.length() - text.indexOf('@') < most ? text.indexOf('@') : text.length();
        String separator = text.startsWith("https://") && text.lastIndexOf('/') < "https://".length() ? "/" : "";
        String number = variant == 0 ? "" : Integer.toString(variant + 1);
        String tail = number + text.substring(end);
        String head = text.substring(0, end) + separator;
        head += "x".repeat(Math.max(0, least - head.length() - tail.length()));
        return head.substring(0, Math.max(0, Math.min(head.length(), most - tail.length()))) + tail;
    }
}
