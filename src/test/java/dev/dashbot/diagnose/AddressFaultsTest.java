package dev.dashbot.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** URLs, and the variables in them. */
class AddressFaultsTest extends FaultTable {
    @Override
    Stream<Fault> fixable() {
        return Stream.of(
                user("a misspelt variable").path("/users/{{usr_id}}").variable("user_id", "7"),
                user("a variable in the wrong case").url("{{baseurl}}/users/7").variable("baseUrl", "http://@"),
                user("a variable within a variable")
                        .url("{{base}}/users/7")
                        .variable("base", "http://{{hots}}")
                        .variable("host", "@"),
                user("a disabled variable").path("/users/{{id}}").variable(new Variable("id", "7", false, false)),
                user("single braces")
                        .url("{base}/users/{id}")
                        .variable("base", "http://@")
                        .variable("id", "7"),
                user("a template literal").path("/users/${id}").variable("id", "7"),
                user("a shell variable").url("$BASE_URL/users/7").variable("baseUrl", "http://@"),
                user("a brace too few").path("/users/{{id}").variable("id", "7"),
                user("a padded variable").url("{{base}}/users/7").variable("base", "http://@\n"),
                user("a colon and a variable").path("/users/:id").variable("id", "7"),
                user("a colon and a row")
                        .path("/users/:id")
                        .with(builder -> builder.pathParams(List.of(Row.of("id", "7")))),
                user("a path value in the query").path("/users/{id}").param("id", "7", true),
                user("a disabled path value")
                        .path("/users/{id}")
                        .with(builder -> builder.pathParams(List.of(new Row("id", "7", false)))),
                user("a doubled slash").path("/users//7"),
                user("a base that ends with a slash").url("{{base}}/users/7").variable("base", "http://@/"),
                user("a trailing slash").path("/users/7/"),
                user("a full stop").path("/users/7."),
                user("a doubled scheme").url("http://http://@/users/7"),
                user("a scheme before a base").url("https://{{base}}/users/7").variable("base", "http://@"),
                user("a mistyped scheme").url("htp://@/users/7"),
                user("quotes").url("\"http://@/users/7\""),
                user("a method in front").url("GET http://@/users/7"),
                user("a space").path("/users /7"),
                user("an encoded space").path("/users/7%20"),
                user("a doubled base path").url("{{base}}/users/7").variable("base", "http://@/users"),
                user("three at once")
                        .url("{{base}}/users//{{id}}")
                        .variable("base", "http://@/users")
                        .variable("id", "7 "),
                user("a suggested path").path("/user/7").refused(404, "{\"message\":\"Did you mean /users/7?\"}"),
                query("a second question mark").path("/s?q=a%20b?n=2"),
                query("an HTML ampersand").path("/s?q=a%20b&amp;n=2"),
                query("no question mark").path("/s&q=a%20b&n=2").refused(404),
                query("encoded twice").path("/s?q=a%2520b&n=2"),
                query("encoded in a row")
                        .path("/s")
                        .param("q", "a%20b", true)
                        .param("x", "1", false)
                        .param("n", "2", true),
                query("spaces around pairs").path("/s?q=a%20b& n = 2"),
                query("padded rows").path("/s").param("q", "a b ", true).param("&n", "2", true),
                query("in the URL and in a row").path("/s?n=1&q=a%20b").param("n", "2", true),
                Fault.of("a plus").path("/s?t=10:00+02:00").untilTarget("/s?t=10:00%2B02:00"),
                Fault.of("a hash").path("/s?color=#fff").untilTarget("/s?color=%23fff"));
    }

    @Override
    Stream<Fault> unfixable() {
        return Stream.of(
                user("an undefined variable")
                        .path("/users/{{id}}")
                        .variable("ip", "7")
                        .saying("no environment defines"),
                user("an empty variable")
                        .path("/teams/{{team}}/users")
                        .variable("team", "")
                        .saying("is empty"),
                user("a path parameter with no value").path("/users/{id}").saying("no value in place of `{id}`"),
                user("a wrong id").path("/users/8").saying("nothing at"),
                Fault.of("oddities that work")
                        .path("/a//a/a/?q=%2520&amp;u=?x=1")
                        .refused(200)
                        .saying("Nothing"),
                Fault.of("a slash and no such record").path("/users/9/").refused(404, "{\"error\":\"User not found\"}"),
                Fault.of("a slash and a crash").path("/users/").refused(500),
                Fault.of("a slash and a limit").path("//users/").refused(429),
                Fault.of("a slash and no credentials").path("/users/").refused(401),
                Fault.of("a URL in the query")
                        .path("/s?next=http://a.test//b?c=1")
                        .refused(404),
                Fault.of("a misspelt variable and an outage")
                        .param("u", "{{usr}}", true)
                        .variable("user", "7")
                        .refused(503));
    }

    @Test
    void fixesToTheUrlAreOneEditThatKeepsItsVariables() {
        Request request = create(user("several")
                .url("{{base}}/users//{{ID}}")
                .variable("base", "http://@")
                .variable("id", "7"));
        assertThat(assertMended(request).actions()).hasSize(1);
        assertThat(app.read(request).url()).isEqualTo("{{base}}/users/{{id}}");
    }

    @Test
    void anotherEnvironmentsValueIsPointedOutAndNotCopied() {
        app.ok("POST", "/environments", Map.of("name", "Staging", "variables", List.of(Variable.of("tenant", "7"))));
        assertNoFix(user("elsewhere").path("/users/{{tenant}}").saying("only in `Staging`"));
    }

    @Test
    void aUrlThatHasWorkedIsNotBlamed() {
        Request request = create(Fault.of("healthy").path("//users/7/").refused(200));
        app.send(request);
        api.answer(404, "{}");
        app.send(request);
        Message.Reply reply = debug(request);
        assertThat(reply.actions()).isEmpty();
        assertThat(reply.explanation()).contains("The same request worked");
    }

    private static Fault user(String name) {
        return Fault.of(name).refused(404).untilTarget("/users/7");
    }

    private static Fault query(String name) {
        return Fault.of(name).untilTarget("/s?q=a%20b&n=2");
    }
}
