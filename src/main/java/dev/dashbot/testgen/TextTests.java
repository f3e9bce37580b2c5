package dev.dashbot.testgen;

import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tests of a body other than those of a JSON document's shape. */
final class TextTests {
    /** Enough for any prolog. */
    private static final int HEAD_LENGTH = 20_000;

    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final Pattern ELEMENT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]{0,80})[\\s/>]");

    private TextTests() {}

    static TestScript empty() {
        return TestScript.of("Body is empty", "ad.expect(ad.response.body.length, \"the body's length\").to.equal(0);");
    }

    static TestScript validJson() {
        return TestScript.of(
                "Body is valid JSON",
                "ad.expect(() => JSON.parse(ad.response.body), \"parsing the body\").to.not.throw();");
    }

    static TestScript noGraphQlErrors() {
        return TestScript.of("GraphQL reports no errors", """
                const errors = ad.response.json()?.errors ?? [];
                ad.expect(errors.length, `errors, the first being ${JSON.stringify(errors[0]?.message)}`).to.equal(0);""");
    }

    static List<TestScript> of(String text, String mediaType, Masker masker) {
        String head = COMMENT.matcher(text.substring(0, Math.min(text.length(), HEAD_LENGTH)))
                .replaceAll("")
                .strip();
        Matcher root = ELEMENT.matcher(head);
        if (mediaType.contains("html") && head.toLowerCase(Locale.ROOT).contains("<html")) {
            return List.of(TestScript.of(
                    "Body is an HTML page",
                    "ad.expect(/<html[\\s>]/i.test(ad.response.body), \"an html element\").to.equal(true);"));
        } else if ((mediaType.contains("xml") || head.startsWith("<?xml"))
                && root.find()
                && masker.mask(root.group(1)).equals(root.group(1))) {
            return root.group(1).equals("Envelope") && !head.contains("Fault>")
                    ? List.of(xmlRoot(root.group(1)), noSoapFault())
                    : List.of(xmlRoot(root.group(1)));
        } else if (mediaType.matches(".*(?:ndjson|jsonl|json-?lines)")) {
            return List.of(TestScript.of("Each line is JSON", """
                    ad.response.body.split("\\n").forEach((line, index) => {
                      try {
                        if (line.trim()) JSON.parse(line);
                      } catch {
                        ad.expect.fail(`line ${index + 1} is not JSON`);
                      }
                    });"""));
        } else if (mediaType.equals("text/csv") && head.contains(",")) {
            return List.of(columns(head));
        }
        return List.of(TestScript.of(
                "Body is not empty", "ad.expect(ad.response.body.length, \"the body's length\").to.be.above(0);"));
    }

    private static TestScript xmlRoot(String name) {
        return TestScript.of("XML root is " + name, """
                const xml = ad.response.body.replace(/<!--[^]*?-->/g, "").trim();
                const root = xml.match(/<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)/)?.[1];
                ad.expect(root, "the root element").to.equal(%s);
                const end = xml.slice(xml.lastIndexOf("<"));
                ad.expect(end.includes(root) && end.endsWith(">"), "the root element is closed").to.equal(true);""".formatted(TestScript.quote(name)));
    }

    private static TestScript noSoapFault() {
        return TestScript.of(
                "SOAP reports no fault",
                "ad.expect(/<([\\w.-]+:)?Fault[\\s>]/.test(ad.response.body), \"a Fault element\").to.equal(false);");
    }

    /** The first line is counted and not pinned, since it may be data. */
    private static TestScript columns(String head) {
        int count =
                head.lines().findFirst().orElse("").replaceAll("\"[^\"]*\"", "").split(",", -1).length;
        return TestScript.of("CSV has " + Texts.count(count, "column"), """
                const [firstLine] = ad.response.body.trim().split("\\n", 1);
                ad.expect(firstLine.replace(/"[^"]*"/g, "").split(",").length, "columns").to.equal(%d);""".formatted(count));
    }
}
