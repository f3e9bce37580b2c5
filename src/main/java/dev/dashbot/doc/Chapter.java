package dev.dashbot.doc;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.codegen.ClientCode;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Request;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One request's documentation. All of it is masked.
 *
 * @param title plain text, as are {@code folder} and {@code call}
 * @param call its method and path
 * @param basis where its response fields come from
 * @param body Markdown, to follow the title
 */
public record Chapter(String title, String folder, String call, Basis basis, String body) {
    public enum Basis {
        SEND,
        SPEC,
        NOTHING
    }

    private static final int MAX_TITLE = 120;

    /** {@code level} is that of the heading above it. */
    static Chapter of(Material material, ClientCode clientCode, int level) {
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put("Overview", OverviewSection.write(material));
        sections.put("Authentication", AuthSection.write(material));
        sections.put("Parameters", ParameterSection.parameters(material));
        sections.put("Headers", ParameterSection.headers(material));
        sections.put("Request body", BodySection.write(material));
        sections.put("Response", ResponseSection.write(material));
        sections.put("Errors", ErrorSection.write(material));
        sections.put("Code sample", SampleSection.write(material, clientCode));
        String body = sections.entrySet().stream()
                .filter(section -> !section.getValue().isEmpty())
                .map(section -> "#".repeat(level + 1) + " " + section.getKey() + "\n\n" + section.getValue())
                .collect(joining("\n\n"));
        Request request = material.request();
        Masker masker = material.quoter().masker();
        String path = request.toBuilder().url(material.address()).build().path();
        String call = Texts.shorten(masker.mask(request.method() + " " + path), MAX_TITLE);
        String title = request.name().isBlank() ? call : Texts.shorten(masker.mask(request.name()), MAX_TITLE);
        return new Chapter(
                Texts.oneLine(title), masker.mask(request.folder()), call, ResponseSection.basis(material), body);
    }

    public Document toDocument() {
        return new Document(Document.fileNameFor(title), "# " + Markdown.prose(title) + "\n\n" + body + "\n");
    }
}
