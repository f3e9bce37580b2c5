package dev.dashbot.imports.postman;

/** Takes comments out of JSON as Postman does before it sends, and leaves every other character. */
final class JsonComments {

    private JsonComments() {}

    static String strip(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        int index = 0;
        while (index < text.length()) {
            if (text.startsWith("//", index)) {
                int lineFeed = text.indexOf('\n', index);
                index = lineFeed < 0 ? text.length() : lineFeed;
            } else if (text.startsWith("/*", index)) {
                int close = text.indexOf("*/", index + 2);
                index = close < 0 ? text.length() : close + 2;
            } else {
                int end = text.charAt(index) == '"' ? stringEnd(text, index) : index + 1;
                kept.append(text, index, end);
                index = end;
            }
        }
        return kept.toString();
    }

    private static int stringEnd(String text, int quote) {
        int index = quote + 1;
        while (index < text.length() && text.charAt(index) != '"') {
            index += text.charAt(index) == '\\' ? 2 : 1;
        }
        return Math.min(index + 1, text.length());
    }
}
