package dev.dashbot.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.document.DocumentText;
import dev.dashbot.workspace.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text to import, with where it came from. It is parsed at most once, however many importers look. Not for several threads. */
public final class Source {
    private final String url;
    private final Neighbours neighbours;
    private final List<Warning> warnings = new ArrayList<>();
    private byte[] file;
    private @Nullable String text;
    private @Nullable DocumentText documentText;
    private @Nullable JsonNode document;
    private boolean isPlainJson;

    private Source(byte[] file, @Nullable String text, String url, Neighbours neighbours) {
        this.file = file;
        this.text = text;
        this.url = url;
        this.neighbours = neighbours;
    }

    public static Source pasted(String text) {
        return new Source(new byte[0], Texts.withoutByteOrderMark(text), "", Neighbours.NONE);
    }

    /** A file as people save it. {@code url} is where it was fetched from, or empty. */
    public static Source of(byte[] file, String url, Neighbours neighbours) {
        return new Source(file, null, url, neighbours);
    }

    public String text() {
        if (text == null) {
            text = Texts.decodeFile(
                    file,
                    () -> warnings.add(
                            new Warning(
                                    "The file is not all Unicode, and the rest was read as Windows-1252. If letters look wrong, save it as UTF-8 and import it again.")));
            file = new byte[0];
        }
        return text;
    }

    /**
     * For a source that will be parsed anyway. Most large ones are a strict JSON object in UTF-8, which is read straight
     * from its bytes: their text would take up to twice their room again, and a pass of its own to find the keys.
     */
    void parseIfPlainJson() {
        if (text == null && file.length > 1 && file[0] == '{' && file[1] != 0) {
            try {
                document = Json.reader().readTree(file);
                isPlainJson = true;
            } catch (IOException notPlain) {
                // The way through its text repairs it, or says what is wrong.
            }
        }
    }

    /** Where it was fetched from, after redirects; empty for a paste or a file. */
    public String url() {
        return url;
    }

    public Neighbours neighbours() {
        return neighbours;
    }

    /** Whether it is a JSON or YAML document with this key at its top. Works on a broken one too, and never throws. */
    public boolean hasKey(String name) {
        return isPlainJson ? document().has(name) : documentText().topKeys().contains(name);
    }

    /**
     * The text as a JSON or YAML tree, which must not be changed: YAML's aliases share nodes. Dates and words such as
     * {@code NO} are text, and numbers keep their digits.
     *
     * @throws Problem with line, column and cause, or naming the limit that it passes
     */
    public JsonNode document() {
        if (document == null) {
            try {
                document = documentText().parse(message -> warnings.add(new Warning(message)));
            } catch (Problem broken) {
                // A guessed encoding may be the true cause.
                throw warnings.isEmpty()
                        ? broken
                        : new Problem(
                                broken.kind(),
                                broken.code(),
                                broken.detail() + " " + warnings.get(0).message());
            }
        }
        return document;
    }

    /** Whether it looks like JSON or YAML at all. */
    public boolean isDocument() {
        return !documentText().topKeys().isEmpty();
    }

    /** What decoding and parsing had to guess or repair. */
    public List<Warning> warnings() {
        if (!isPlainJson) {
            text();
        }
        return List.copyOf(warnings);
    }

    private DocumentText documentText() {
        if (documentText == null) {
            documentText = DocumentText.in(text());
        }
        return documentText;
    }
}
