package dev.dashbot.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A body's syntax and its media type. */
class BodyFaultsTest extends FaultTable {
    private static final String ANN = "{\"name\": \"Ann\"}";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Body FIELDS = new Body.Form(List.of(Row.of("name", "Ann"), new Row("x", "1", false)));

    @Override
    Stream<Fault> fixable() {
        return Stream.of(
                nearly(
                        "{\n\t\"n\": 12345678901234567890.10,\n\t\"a\": [1, \",]\",],\n}",
                        "{\n\t\"n\": 12345678901234567890.10,\n\t\"a\": [1, \",]\"]\n}"),
                nearly("{'name': 'Ann'}", ANN),
                nearly("{'a': 'it\\'s \"so\"', 'b': 'O'Hara'}", "{\"a\": \"it's \\\"so\\\"\", \"b\": \"O'Hara\"}"),
                nearly("{“name”: “Ann”}", ANN),
                nearly("{name: \"Ann\"}", ANN),
                nearly("{\"name\": Ann}", ANN),
                nearly("{\"u\": \"http://a\"/* x */}// y", "{\"u\": \"http://a\"}"),
                nearly("{\n  // first\n  \"a\": 1 // one\n}", "{\n  \"a\": 1\n}"),
                nearly("{\"a\": True, \"b\": None, \"c\": \"None\"}", "{\"a\": true, \"b\": null, \"c\": \"None\"}"),
                nearly("{\"a\": 1\n \"b\": \"x\" \"c\": 3}", "{\"a\": 1,\n \"b\": \"x\", \"c\": 3}"),
                nearly("{\"name\": \"Ann\"", ANN),
                nearly("{\"name\": \"Ann\"}};", ANN),
                nearly("{\"p\": \"C:\\dir\nx\"}", "{\"p\": \"C:\\\\dir\\nx\"}"),
                nearly("\uFEFF{\"name\":\u00A0\"Ann\"}", ANN),
                nearly(Json.write(ANN), ANN),
                nearly("{\\\"name\\\": \\\"Ann\\\"}", ANN),
                nearly("'" + ANN + "'", ANN),
                nearly("{\"name\": {{who}}}", ANN).variable("who", "Ann"),
                nearly("{\"name\": \"${who}\"}", ANN).variable("who", "Ann"),
                nearly("{\"n\": ${n}}", "{\"n\": 7}").variable("n", "7"),
                nearly("{{payload}}", ANN).variable("payload", "{'name': 'Ann'}"),
                Fault.of("generated values")
                        .json("{\"a\": {{$guid}}, \"b\": {{$timestamp}},}")
                        .until(received -> Json.parse(received.text())
                                .filter(json -> json.path("b").isNumber())
                                .isPresent()),
                json("JSON as text").post(ANN, "text/plain"),
                json("JSON as a form").post(ANN, FORM).refused(400),
                json("nearly JSON as text").post("{name: 'Ann',}", "text/plain"),
                json("nearly JSON with no type").post(new Body.Text("{'name': 'Ann'}")),
                json("a misspelt type").post(ANN, "aplication/json"),
                json("an old type").post(ANN, "text/json"),
                json("a form").post(FIELDS),
                json("a form labelled JSON")
                        .post(FIELDS)
                        .header("Content-Type", "application/json")
                        .refused(400),
                json("form text labelled JSON").json("name=Ann").refused(400),
                json("multipart")
                        .post(new Body.Multipart(List.of(Part.text("name", "Ann"))))
                        .refused(415, "{}", "Accept-Post", "application/json"),
                form("JSON for a form")
                        .json("{\"name\": \"{{who}}\", \"n\": 2}")
                        .variable("who", "A & B"),
                form("a form by the error")
                        .json("{\"name\": \"A & B\", \"n\": 2}")
                        .refused(400, "{\"error\":\"Content-Type must be " + FORM + "\"}"),
                form("form text as text").post(new Body.Text("name=A+%26+B&n=2")),
                Fault.of("a merge patch")
                        .json(ANN)
                        .method("PATCH")
                        .refused(415, "{}", "Accept-Patch", "application/json-patch+json, application/merge-patch+json")
                        .untilHeader("content-type", "application/merge-patch+json"),
                Fault.of("XML as JSON").json("<a/>").refused(415).untilHeader("content-type", "application/xml"),
                Fault.of("a charset")
                        .post(ANN, "application/json; charset=latin1")
                        .refused(415)
                        .untilHeader("content-type", "application/json"),
                Fault.of("not packed")
                        .json(ANN)
                        .header("Content-Encoding", "gzip")
                        .until(received -> received.header("content-encoding") == null),
                Fault.of("another boundary")
                        .post(
                                "--b1\nContent-Disposition: form-data; name=a\n\n1\n--b1--\n",
                                "multipart/form-data; boundary=b2")
                        .until(received -> received.header("content-type").endsWith("=b1")
                                && received.text().startsWith("--b1\r\n")),
                Fault.of("parts labelled JSON")
                        .post(new Body.Multipart(List.of(Part.text("a", "1"))))
                        .header("Content-Type", "application/json")
                        .refused(415)
                        .until(received ->
                                received.header("content-type").startsWith("multipart/form-data; boundary=")),
                Fault.of("a bare query")
                        .json("query { me }")
                        .until(received -> received.text().contains("\"query\"")),
                Fault.of("GraphQL variables")
                        .post(new Body.GraphQl("{ me }", "{id: 1,}", ""))
                        .until(received -> received.text().contains("{\"id\": 1}")));
    }

    @Override
    Stream<Fault> unfixable() {
        return Stream.of(
                Fault.of("a variable with a quote")
                        .json("{\"a\": \"{{v}}\"}")
                        .variable("v", "5\" nail")
                        .saying("`{{v}}` breaks"),
                Fault.of("beyond repair").json("{\"a\": \"b").saying("line 1"),
                Fault.of("nested deeply").json("[".repeat(100_000)).saying("nesting"),
                Fault.of("valid JSON").json("{\"a\": \"{'b': True,} // $c\"}"),
                Fault.of("lines of JSON").post("{}\n{}\n", "application/x-ndjson"),
                Fault.of("a lenient API").post("{a: 1,}", "text/plain").refused(200),
                Fault.of("not signed in").json("{a: 1,}").refused(401),
                Fault.of("nested data for a form")
                        .json("{\"a\": {\"b\": 1}}")
                        .refused(415, "{}", "Accept-Post", FORM)
                        .saying(FORM));
    }

    @Test
    void aRepairKeepsVariables() {
        Request request = create(nearly("{n: {{n}}, 's': {{s}},}", "{\"n\": 7, \"s\": \"x\"}")
                .variable("n", "7")
                .variable("s", "x"));
        assertMended(request);
        assertThat(app.read(request).body()).isEqualTo(new Body.Text("{\"n\": {{n}}, \"s\": \"{{s}}\"}"));
    }

    private static Fault nearly(String typed, String meant) {
        return Fault.of(typed).json(typed).untilBody(meant);
    }

    private static Fault json(String name) {
        return Fault.of(name)
                .refused(415)
                .until(received -> "application/json".equals(received.header("content-type"))
                        && Json.parse(received.text()).equals(Json.parse(ANN)));
    }

    private static Fault form(String name) {
        return Fault.of(name)
                .refused(415)
                .until(received -> FORM.equals(received.header("content-type"))
                        && received.text().equals("name=A+%26+B&n=2"));
    }
}
