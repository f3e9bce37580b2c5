package dev.dashbot.doc;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Problem;
import dev.dashbot.codegen.ClientCode;
import dev.dashbot.codegen.GeneratedCode;
import dev.dashbot.codegen.SecretStyle;
import dev.dashbot.shape.Format;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;

/** The request as a curl script that reads its credentials from the environment. */
final class SampleSection {
    /** A longer body is read from a file, so that the sample can still be taken in at a glance. */
    private static final int MAX_BODY = 4000;

    private static final int MAX_SAMPLE = 30_000;

    private SampleSection() {}

    static String write(Material material, ClientCode clientCode) {
        Quoter quoter = material.quoter();
        try {
            GeneratedCode sample = clientCode.generate(
                    "curl",
                    shortened(material.request()),
                    material.variables(),
                    SecretStyle.ENVIRONMENT,
                    quoter.masker());
            if (sample.code().length() > MAX_SAMPLE) {
                return "The request is too long for a sample.";
            }
            return Markdown.paragraphs(
                    Markdown.block("sh", sample.code().strip()),
                    Markdown.list(sample.notes().stream().map(quoter::line).toList()));
        } catch (Problem unsendable) {
            return "There is none, since the request can't be sent as it is. " + quoter.line(unsendable.detail());
        }
    }

    private static Request shortened(Request request) {
        if (!(request.body() instanceof Body.Text body) || body.text().length() <= MAX_BODY) {
            return request;
        }
        boolean isJson = Format.of("", body.text()) == Format.JSON;
        List<Row> headers = new ArrayList<>(request.headers());
        if (Row.header(headers, "Content-Type").isEmpty()) {
            headers.add(Row.of("Content-Type", isJson ? "application/json" : "text/plain"));
        }
        return request.toBuilder()
                .headers(headers)
                .body(new Body.File(isJson ? "body.json" : "body.txt", null))
                .build();
    }
}
