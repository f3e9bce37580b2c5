package dev.dashbot.doc;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a model's overview and notes into a built-in document. They become plain paragraphs and bullets. */
public final class Additions {
    private static final String OVERVIEW = "\n## Overview\n\n";
    private static final int MAX_LENGTH = 6000;

    private Additions() {}

    public static String withOverview(String markdown, String overview) {
        int at = markdown.indexOf(OVERVIEW) + OVERVIEW.length();
        return markdown.substring(0, at) + clean(overview) + "\n\n" + markdown.substring(at);
    }

    public static String withNotes(String markdown, String notes) {
        return markdown + "\n## Notes\n\n" + clean(notes) + "\n";
    }

    /** A model's own document. It keeps its headings and tables, but has no link, image or HTML. */
    public static String harmless(String markdown) {
        String[] pieces = markdown.split("(?m)^ *```.*$", -1);
        List<String> blocks = new ArrayList<>();
        for (int index = 0; index < pieces.length; index++) {
            String piece = pieces[index].replaceAll("^\\R+|\\s+\\z", "");
            blocks.add(
                    index % 2 == 1
                            ? Markdown.block("", piece)
                            : piece.lines().map(Additions::harmlessLine).collect(joining("\n")));
        }
        return Markdown.paragraphs(blocks.toArray(String[]::new)) + "\n";
    }

    private static String harmlessLine(String line) {
        String bare = line.strip();
        if (bare.matches("[|:\\s-]*")) {
            return bare;
        } else if (bare.startsWith("|")) {
            return Stream.of(bare.substring(1).split("(?<!\\\\)\\|"))
                    .map(Prose::line)
                    .collect(joining(" | ", "| ", " |"));
        }
        Matcher lead = Pattern.compile("(?:#{1,6}|[-*]|\\d{1,3}\\.) ").matcher(bare);
        return lead.lookingAt() ? lead.group() + Prose.line(bare.substring(lead.end())) : Prose.line(bare);
    }

    private static String clean(String text) {
        return Prose.paragraphs(
                Texts.shorten(text.strip().replaceFirst("(?i)^#+ *(?:overview|notes)\\s*\\R", ""), MAX_LENGTH));
    }
}
