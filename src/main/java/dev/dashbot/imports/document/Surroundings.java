package dev.dashbot.imports.document;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes away what people put around a document that they paste: a greeting, a code fence, a closing word. Lines keep their numbers. */
final class Surroundings {
    /** A lead-in is a few short lines, so no more of the text is searched for one. */
    private static final int LEAD_IN_LENGTH = 1000;

    private static final Pattern PROSE = Pattern.compile("(?s)(?!.*\\bcurl\\b)[^{\"#]*+");
    private static final Pattern FENCE =
            Pattern.compile("(`{3,}+|~{3,}+)(?:(?i:jsonc?|ya?ml|openapi)|[\\w+-]{1,20}+(?=\\s))?");
    private static final Pattern JSON_START = Pattern.compile("\\{\\s*+\"");
    private static final Pattern SPEC_KEY =
            Pattern.compile("(?m)^(?:[ \\t]*+|[\"'])(?:openapi|swagger)[\"']?\\h*+:\\h*+[\"']?\\d");
    private static final Pattern YAML_LINE =
            Pattern.compile("(?m)^[ \\t]*+(?:[\\w-]++:\\h++\\S|---)|^[\\w-]++:\\h*+\\R[ \\t]++[\\w\"'-]");
    private static final Pattern CLOSING_WORDS =
            Pattern.compile("(?:(?<=})\\s++|\\n\\r?\\n)\\p{L}(?![^\\n]*:\\s)[^{}\\[\\]\"]*+\\z");

    private Surroundings() {}

    /** The text with its lead-in blanked, and cut at its closing fence. */
    static String strip(String text) {
        String head = text.substring(0, Math.min(text.length(), LEAD_IN_LENGTH));
        Matcher fence = FENCE.matcher(head);
        if (fence.find() && isLeadIn(head, fence)) {
            return blanked(text, fence.end(), closingFence(text, fence));
        }
        for (Pattern start : List.of(SPEC_KEY, JSON_START)) {
            Matcher found = start.matcher(head);
            if (found.find() && isLeadIn(head, found)) {
                return blanked(text, found.start(), text.length());
            }
        }
        return text;
    }

    /** The text without a sentence that follows the document, if there is one. */
    static Optional<String> withoutClosingWords(String text) {
        Matcher words = CLOSING_WORDS.matcher(text).region(Math.max(0, text.length() - LEAD_IN_LENGTH), text.length());
        return words.find() ? Optional.of(text.substring(0, words.start())) : Optional.empty();
    }

    /** Whether only prose comes before the match, and no YAML that the match is a part of. */
    private static boolean isLeadIn(String head, MatchResult start) {
        int firstMark = start.end() - start.group().stripLeading().length();
        return PROSE.matcher(head.substring(0, start.start())).matches()
                && !YAML_LINE.matcher(head.substring(0, firstMark + 1)).find();
    }

    /** The last one, since the document's own descriptions may hold fences, unless one starts a line before that. */
    private static int closingFence(String text, MatchResult opening) {
        int atLineStart = text.indexOf("\n" + opening.group(1), opening.end());
        int last = text.lastIndexOf(opening.group(1));
        return atLineStart >= 0 ? atLineStart + 1 : last >= opening.end() ? last : text.length();
    }

    private static String blanked(String text, int start, int end) {
        return text.substring(0, start).replaceAll("[^\\r\\n]", "") + text.substring(start, end);
    }
}
