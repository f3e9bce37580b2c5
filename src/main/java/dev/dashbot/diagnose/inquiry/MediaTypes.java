package dev.dashbot.diagnose.inquiry;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The media types that the rules tell apart. */
public final class MediaTypes {
    public static final String JSON = "application/json";
    public static final String FORM = "application/x-www-form-urlencoded";
    public static final String MULTIPART = "multipart/form-data";

    private static final Pattern TYPE = Pattern.compile("(?i)\\b(?:application|text|multipart|image)/[\\w.+-]*\\w");

    private MediaTypes() {}

    public static boolean isJson(String type) {
        return type.equals(JSON) || type.endsWith("+json");
    }

    /** The media types that a header or a message names, in order. */
    public static List<String> in(String text) {
        return TYPE.matcher(text)
                .results()
                .map(type -> type.group().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }
}
