package dev.dashbot.doc;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The documentation of a folder, or with an empty path of the workspace. All of it is masked. */
public record Manual(String path, List<Chapter> chapters) {
    private static final String LEGEND = """
            No credential is included: %s stands for one, and `{{name}}` for a variable. The code samples read \
            credentials from environment variables. A response is described from the request's latest successful \
            send, or else from its spec.""".formatted(Secrets.MASK);

    /** What a chapter takes beside its body: its heading and its line in the contents. */
    private static final int CHAPTER_OVERHEAD = 1000;

    public Document whole() {
        return write(title(), chapters, 0);
    }

    /** As several documents of at most about {@code maxLength} characters, each with its own contents. */
    public List<Document> inParts(int maxLength) {
        List<List<Chapter>> parts = new ArrayList<>();
        long length = maxLength;
        for (Chapter chapter : chapters) {
            int own = chapter.body().length() + CHAPTER_OVERHEAD;
            if (length + own > maxLength) {
                parts.add(new ArrayList<>());
                length = 0;
            }
            parts.get(parts.size() - 1).add(chapter);
            length += own;
        }
        if (parts.size() == 1) {
            return List.of(whole());
        }
        List<Document> documents = new ArrayList<>();
        int before = 0;
        for (List<Chapter> part : parts) {
            String title =
                    "%s, part %d of %d".formatted(Texts.shorten(title(), 40), documents.size() + 1, parts.size());
            documents.add(write(title, part, before));
            before += part.size();
        }
        return documents;
    }

    private String title() {
        return path.isEmpty() ? "API reference" : path.substring(path.lastIndexOf('/') + 1);
    }

    /** Chapters are numbered, which keeps their anchors apart where names repeat. */
    private Document write(String title, List<Chapter> some, int before) {
        StringBuilder contents = new StringBuilder();
        StringBuilder text = new StringBuilder();
        String folder = path;
        int number = before;
        for (Chapter chapter : some) {
            number++;
            if (!chapter.folder().equals(folder)) {
                folder = chapter.folder();
                String below = folder.startsWith(path + "/") ? folder.substring(path.length() + 1) : folder;
                contents.append("\n### ").append(Markdown.prose(below)).append("\n\n");
            }
            String heading = number + ". " + chapter.title();
            String call = chapter.call().equals(chapter.title()) ? "" : " " + Markdown.code(chapter.call());
            contents.append("- [%s](#%s)%s\n".formatted(Markdown.prose(chapter.title()), anchor(heading), call));
            text.append("\n## %s\n\n%s\n".formatted(Markdown.prose(heading), chapter.body()));
        }
        String head = Markdown.paragraphs(
                "# " + Markdown.prose(title),
                "## Overview",
                "This describes " + Texts.count(some.size(), "request") + ". " + LEGEND,
                "## Contents",
                contents.toString().strip());
        return new Document(Document.fileNameFor(title), head + "\n" + text);
    }

    /** As GitHub and most other readers derive it from a heading. */
    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_ -]", "")
                .replace(' ', '-');
    }
}
