package dev.dashbot.imports.openapi.sample.schema;

import java.net.URI;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that servers commonly enforce. Any other is only a hint. */
final class EnforcedFormats {
    private static final String DAY = "(\\d{4})-(0[1-9]|1[0-2])-(\\d\\d)";
    private static final String HOUR = "(?:[01]\\d|2[0-3])";
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final String ATOM = "[\\w!#$%&'*+/=?^`{|}~-]++";
    private static final String LABEL = "(?!-)[a-zA-Z\\d-]++(?<!-)";
    private static final String URI_PART = "(?:[\\w.~!$&'()*+,;=:@/?-]++|%\\p{XDigit}{2})*+";

    private static final Pattern DATE = Pattern.compile(DAY);
    private static final Pattern DATE_TIME = Pattern.compile(DAY + "[Tt ]" + HOUR
            + ":[0-5]\\d:(?:[0-5]\\d|(?<=59:)60)(?:\\.\\d+)?(?:[Zz]|[+-]" + HOUR + "(?::?[0-5]\\d)?)");
    private static final Pattern EMAIL =
            Pattern.compile(ATOM + "(?:\\." + ATOM + ")*+@" + LABEL + "(?:\\." + LABEL + ")++");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?:urn:uuid:)?\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
    private static final Pattern URI = Pattern.compile(
            "[a-zA-Z][a-zA-Z\\d+.-]*+:(?=[^?#])(?://\\[[\\p{XDigit}:.]++])?" + URI_PART + "(?:#" + URI_PART + ")?");

    private EnforcedFormats() {}

    static boolean allows(String format, String text) {
        return switch (format) {
            case "date" -> isOnRealDay(DATE.matcher(text));
            case "date-time" -> isOnRealDay(DATE_TIME.matcher(text));
            case "email" -> EMAIL.matcher(text).matches();
            case "uuid" -> IDENTIFIER.matcher(text).matches();
            case "ipv4" -> IPV4.matcher(text).matches();
            case "uri" -> URI.matcher(text).matches();
            default -> true;
        };
    }

    private static boolean isOnRealDay(Matcher date) {
        return date.matches()
                && YearMonth.of(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)))
                        .isValidDay(Integer.parseInt(date.group(3)));
    }
}
