package dev.dashbot.assistant.envelope;

import dev.dashbot.base.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The outermost JSON objects in a text, whatever prose and code fences surround them. It minds strings, so a brace or a
 * fence inside one is no boundary.
 *
 * @param answer the text without the model's reasoning
 * @param unclosed an object that the text ends inside of, or empty text
 */
record ObjectScanner(String answer, List<String> objects, String unclosed) {
    static final String THINKING = "<think>";
    static final String END_OF_THINKING = "</think>";

    /** A brace of the prose, such as {@code {id}}, opens no object. */
    private static final Pattern OPENING = Pattern.compile("\\{\\s*+(?:\"|$)|" + END_OF_THINKING);

    /** Some templates open the reasoning themselves, so a closing tag outside any object also ends it. */
    static ObjectScanner scan(String text) {
        int answerStart = 0;
        if (text.stripLeading().startsWith(THINKING)) {
            int end = text.indexOf(END_OF_THINKING);
            answerStart = end < 0 ? text.length() : end + END_OF_THINKING.length();
        }
        List<String> objects = new ArrayList<>();
        Matcher opening = OPENING.matcher(text);
        int from = answerStart;
        while (opening.find(from)) {
            if (opening.group().equals(END_OF_THINKING)) {
                objects.clear();
                answerStart = opening.end();
                from = answerStart;
                continue;
            }
            from = Json.endOfObject(text, opening.start());
            if (from < 0) {
                return new ObjectScanner(text.substring(answerStart).strip(), objects, text.substring(opening.start()));
            }
            objects.add(text.substring(opening.start(), from));
        }
        return new ObjectScanner(text.substring(answerStart).strip(), objects, "");
    }

    /** Whether the unclosed object starts a line, as a reply does and a quote within a sentence doesn't. */
    boolean isCutOffBlock() {
        return !unclosed.isEmpty() && ("\n" + answer).endsWith("\n" + unclosed.strip());
    }
}
