package dev.dashbot.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fields that the API's error or the spec faults. JSON is written with single quotes here, and ~ for an apostrophe. */
class FieldFaultsTest extends FaultTable {
    private static final String GOOD = "{'name': 'Ann', 'age': 7, 'role': 'admin'}";
    private static final String TEXT_AGE = "{'name': 'Ann', 'age': '7', 'role': 'admin'}";
    private static final String BAD_ROLE = "{'name': 'Ann', 'age': 7, 'role': 'Admin'}";
    private static final String BAD_NAME = "{'nmae': 'Ann', 'age': 7, 'role': 'admin'}";
    private static final String SPEC = """
        {'openapi': '3.0.3', 'info': {'title': 'People', 'version': '1'}, 'servers': [{'url': '%s'}],
         'components': {'securitySchemes': {'key': {'type': 'apiKey', 'in': 'header', 'name': 'X-Key'}}},
         'paths': {'/users': {'post': {'responses': {}, 'security': [{'key': []}],
           'parameters': [{'name': 'limit', 'in': 'query', 'required': true, 'schema': {'type': 'integer', 'maximum': 50, 'default': 50}}],
           'requestBody': {'content': {'application/json': {'schema': {
             'type': 'object', 'required': ['name', 'role'], 'additionalProperties': false,
             'properties': {'name': {'type': 'string'}, 'age': {'type': 'integer'},
                            'role': {'type': 'string', 'enum': ['admin', 'guest'], 'default': 'admin'}}}}}}}}}}""";

    @Override
    Stream<Fault> fixable() {
        return Stream.of(
                told(
                        "FastAPI, a type",
                        TEXT_AGE,
                        "{'detail':[{'loc':['body','age'],'msg':'Input should be a valid integer'}]}"),
                told(
                        "FastAPI, a choice",
                        BAD_ROLE,
                        "{'detail':[{'loc':['body','role'],'msg':'Input should be ~admin~ or ~guest~'}]}"),
                told(
                        "FastAPI, a name",
                        BAD_NAME,
                        "{'detail':[{'loc':['body','nmae'],'msg':'Extra inputs are not permitted'},{'loc':['body','name'],'msg':'Field required'}]}"),
                told("Spring", BAD_NAME, "{'errors':[{'field':'name','defaultMessage':'must not be blank'}]}"),
                told("Rails", BAD_NAME, "{'name':['can~t be blank']}"),
                told(
                        "Laravel",
                        TEXT_AGE,
                        "{'message':'Invalid.','errors':{'age':['The age field must be an integer.']}}"),
                told(
                        "ASP.NET",
                        TEXT_AGE,
                        "{'errors':{'$.age':['The JSON value could not be converted to System.Int32.']}}"),
                told(
                        "JSON:API",
                        BAD_ROLE,
                        "{'errors':[{'source':{'pointer':'/role'},'detail':'must be one of: admin, guest'}]}"),
                told(
                        "a problem",
                        TEXT_AGE,
                        "{'title':'Invalid','invalid-params':[{'name':'age','reason':'must be a number'}]}"),
                told(
                        "Zod",
                        BAD_ROLE,
                        "{'issues':[{'path':['role'],'message':'Invalid enum value. Expected ~admin~ | ~guest~, received ~Admin~'}]}"),
                told(
                        "Ajv",
                        BAD_NAME,
                        "{'errors':[{'instancePath':'','params':{'missingProperty':'name'},'message':'must have required property ~name~'}]}"),
                told("NestJS", BAD_NAME, "{'message':['property nmae should not exist','name should not be empty']}"),
                told("a sentence", BAD_NAME, "{'error':'Unknown field ~nmae~. Did you mean ~name~?'}"),
                told(
                        "a field too many",
                        "{'id': 1, 'name': 'Ann', 'age': 7, 'role': 'admin'}",
                        "{'error':'~id~ is not allowed'}"),
                told(
                                "a variable's value",
                                "{'name': 'Ann', 'age': '{{age}}', 'role': '{{role}}'}",
                                "{'errors':{'age':'must be an integer','role':'must be one of [admin, guest]'}}")
                        .variable("age", "7")
                        .variable("role", "ADMIN"),
                Fault.of("a disabled parameter")
                        .param("page", "1", false)
                        .param("q", "a", false)
                        .refused(422, json("{'detail':[{'loc':['query','q'],'msg':'Field required'}]}"))
                        .untilTarget("/users?q=a"),
                Fault.of("the one disabled parameter").param("q", "a", false).untilTarget("/users?q=a"),
                Fault.of("a misspelt parameter")
                        .path("/users?a=%7e&serach=a")
                        .refused(400, json("{'error':'Missing required parameter: search'}"))
                        .untilTarget("/users?a=%7e&search=a"),
                Fault.of("a limit")
                        .param("limit", "500", true)
                        .refused(400, json("{'error':'limit must be at most 100'}"))
                        .untilTarget("/users?limit=100"),
                Fault.of("a disabled field")
                        .post(new Body.Form(List.of(Row.of("a", "1 %"), new Row("b", "2", false))))
                        .refused(422, json("{'errors':{'b':['is required']}}"))
                        .untilBody("a=1+%25&b=2"),
                graphQl(
                        "a field",
                        new Body.GraphQl("{ usr { id } }", "", ""),
                        "Cannot query field \"usr\" on type \"Query\". Did you mean \"user\" or \"users\"?",
                        "{ user { id } }"),
                graphQl(
                        "a field in JSON",
                        new Body.Text(json("{'query': '{ usr }'}")),
                        "Cannot query field 'usr' on type 'Query'. Did you mean 'user'?",
                        "{ user }"),
                graphQl(
                        "an enum",
                        new Body.GraphQl("{ a(r: \"ADMIN\") }", "", ""),
                        "Enum \"Role\" cannot represent non-enum value: \"ADMIN\". Did you mean the enum value \"ADMIN\"?",
                        "r: ADMIN"),
                graphQl(
                        "a variable",
                        new Body.GraphQl("{ a }", json("{'n': '5'}"), ""),
                        "Variable \"$n\" got invalid value \"5\"; Int cannot represent non-integer value: \"5\"",
                        "\"n\": 5"));
    }

    @Override
    Stream<Fault> unfixable() {
        return Stream.of(
                told("taken", GOOD + " ", "{'errors':{'name':['has already been taken']}}")
                        .saying("already been taken"),
                told("no number", "{'age': 'seven'}", "{'errors':{'age':['must be an integer']}}")
                        .saying("`age`"),
                told("a reference as a name", "{'vault': 1}", "{'errors':{'{{vault}}':['is required']}}")
                        .variable(new Variable("vault", Fault.TOKEN, true, true)),
                told("an amount", "{'age': 700}", "{'errors':{'age':['must be at most 150']}}"),
                told("a secret by name", "{}", "{'errors':{'vault':['is required']}}")
                        .variable(new Variable("vault", Fault.TOKEN, true, true)),
                Fault.of("a problem document")
                        .refused(409, json("{'title':'Conflict','detail':'Out of stock'}"))
                        .saying("Out of stock"),
                Fault.of("a page")
                        .refused(502, "<html><title>Bad gateway</title></html>", "Content-Type", "text/html")
                        .saying("HTML page that says `Bad gateway`"),
                Fault.of("an error under 200")
                        .refused(200, json("{'ok':false,'error':'no_channel'}"))
                        .saying("no_channel"));
    }

    Stream<Fault> againstTheSpec() {
        return Stream.of(
                specified("a type", TEXT_AGE),
                specified("a choice", BAD_ROLE),
                specified("a required name", BAD_NAME),
                specified("a name and its type", "{'name': 'Ann', 'Age': '7', 'role': 'admin'}"),
                specified("a missing field", "{'name': 'Ann', 'age': 7}"),
                specified("a field too many", "{'name': 'Ann', 'id': 1, 'age': 7, 'role': 'admin'}"),
                specified("syntax and fields", "{name: 'Ann', 'age': '7', 'role': 'admn',}"),
                specified("a media type", GOOD)
                        .with(builder -> builder.headers(List.of(Row.of("Content-Type", "text/plain")))),
                specified("a missing parameter", GOOD).with(builder -> builder.params(List.of())),
                specified("a disabled parameter", GOOD)
                        .with(builder -> builder.params(List.of(new Row("limit", "50", false)))),
                specified("a misspelt parameter", GOOD).with(builder -> builder.params(List.of(Row.of("limt", "50")))),
                specified("a bound", GOOD).with(builder -> builder.params(List.of(Row.of("limit", "51")))),
                specified("a path", GOOD).path("/user").refused(404),
                specified("a method", GOOD).method("PUT").refused(405),
                specified("a key's place", GOOD).bearer(Fault.TOKEN).refused(401));
    }

    @ParameterizedTest
    @MethodSource("againstTheSpec")
    void theSpecExplainsABareRefusal(Fault fault) {
        Request imported = Json.read(
                app.ok("POST", "/imports", json(SPEC).formatted(api.url())).at("/requests/0"), Request.class);
        Request faulty = fault.request.operation(imported.operation()).build();
        serve(fault);
        Request request = app.create(faulty.toBuilder().url(faulty.url().replace("@", api.host())));
        assertThat(assertMended(request).explanation()).contains("spec");
    }

    private static Fault told(String name, String body, String error) {
        return Fault.of(name).json(json(body)).refused(422, json(error)).untilBody(json(GOOD));
    }

    private static Fault specified(String name, String body) {
        return Fault.of(name)
                .post(new Body.Text(json(body)))
                .auth(new Auth.ApiKey("X-Key", Fault.TOKEN, Auth.Place.HEADER))
                .with(builder -> builder.params(List.of(Row.of("limit", "50"))))
                .until(received -> (received.method()
                                + received.target()
                                + received.header("content-type")
                                + received.header("x-key")
                                + received.text())
                        .equals("POST/users?limit=50application/json" + Fault.TOKEN + json(GOOD)));
    }

    private static Fault graphQl(String name, Body body, String error, String mended) {
        return Fault.of("GraphQL: " + name)
                .post(body)
                .refused(200, Json.write(Map.of("errors", List.of(Map.of("message", error)))))
                .until(received -> received.text().contains(mended));
    }

    private static String json(String text) {
        return text.replace('\'', '"').replace('~', '\'');
    }
}
