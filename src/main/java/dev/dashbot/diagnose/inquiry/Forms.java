package dev.dashbot.diagnose.inquiry;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Percent;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Wording;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Treats the fields of a form and the parts of a multipart body alike. */
public final class Forms {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{[^{}]++}}");

    private Forms() {}

    public static boolean isForm(Body body) {
        return body instanceof Body.Form || body instanceof Body.Multipart;
    }

    /** Disabled ones too; none for another kind of body. A file's value is its description. */
    public static List<Row> fields(Body body) {
        if (body instanceof Body.Multipart multipart) {
            return multipart.parts().stream()
                    .map(part -> new Row(part.name(), Wording.value(part), part.enabled()))
                    .toList();
        }
        return body instanceof Body.Form form ? form.fields() : List.of();
    }

    /** A body of the same kind with other fields. */
    public static Body withFields(Body body, List<Row> fields) {
        if (body instanceof Body.Multipart multipart) {
            return new Body.Multipart(
                    fields.stream().map(field -> part(field, multipart.parts())).toList());
        }
        return new Body.Form(fields);
    }

    /** The decoded pairs of a query or an encoded form. */
    public static List<Row> decode(String encoded) {
        return Stream.of(encoded.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .map(pair -> Row.of(Percent.decodeForm(pair[0]), pair.length > 1 ? Percent.decodeForm(pair[1]) : ""))
                .toList();
    }

    /** The enabled fields, encoded but for their variables. */
    public static String encode(List<Row> fields) {
        return fields.stream()
                .filter(Row::enabled)
                .map(field -> encode(field.name()) + "=" + encode(field.value()))
                .collect(joining("&"));
    }

    public static String encode(String text) {
        return Percent.encodeAround(VARIABLE, text);
    }

    private static Part part(Row field, List<Part> old) {
        return old.stream()
                .filter(part -> Wording.value(part).equals(field.value())
                        && (part.isFile() || part.name().equals(field.name())))
                .findFirst()
                .map(part -> new Part(
                        field.name(),
                        part.value(),
                        field.enabled(),
                        part.contentType(),
                        part.fileName(),
                        part.attachmentId()))
                .orElse(new Part(field.name(), field.value(), field.enabled(), "", "", null));
    }
}
