package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PmRequestTest extends ScriptTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        url.toString()                                   | /u/7?a=%2f+&flag&r=x%26y
        url.query.add({key: 'n', value: 'a&b %2F'})      | /u/7?a=%2f+&flag&r=x%26y&n=a%26b%20%2F
        url.addQueryParams('bare&n=1')                   | /u/7?a=%2f+&flag&r=x%26y&bare&n=1
        url.query.upsert({key: 'a', value: 2})           | /u/7?a=2&flag&r=x%26y
        url.query.one('r').value += 'z'                  | /u/7?a=%2f+&flag&r=x%26yz
        url.query.one('off').disabled = false            | /u/7?a=%2f+&flag&r=x%26y&off=1
        url.removeQueryParams(['a', 'flag'])             | /u/7?r=x%26y
        url.path.push('posts'); url.query.clear()        | /u/7/posts
        url.variables.one('id').value = 8                | /u/8?a=%2f+&flag&r=x%26y
        pm.request.url = `${url}`.replace('/u/', '/v/')  | /v/7?a=%2f+&flag&r=x%26y
        url.query.remove('a'); request.params.length = 0; url.query.add('n=1') | /u/7?flag&n=1
        """)
    void anEditOfTheUrlKeepsTheOtherBytes(String edit, String target) {
        Exchange exchange = scripted.send(Request.builder()
                .url(api.url() + "/u/{id}?a=%2f+&flag")
                .pathParams(List.of(Row.of("id", "7")))
                .params(List.of(Row.of("r", "x&y"), new Row("off", "1", false)))
                .scripts("const { url } = pm.request;" + edit, ""));

        assertThat(exchange.error()).isNull();
        assertThat(api.last().target()).isEqualTo(target);
    }

    @Test
    void headersAreEditedInAnyLetterCase() {
        scripted.send(scripted.request()
                .headers(List.of(Row.of("X-A", "1"), Row.of("X-B", "1")))
                .scripts("""
            pm.request.headers.upsert({ key: 'x-a', value: 2 });
            pm.request.removeHeader('x-b');
            pm.request.headers.add('X-C: a:b');
            """, ""));

        assertThat(api.last().headers())
                .containsEntry("x-a", List.of("2"))
                .containsEntry("x-c", List.of("a:b"))
                .doesNotContainKey("x-b");
    }

    @Test
    void aFormReplacesABodyAndItsContentType() {
        scripted.send(scripted.request()
                .method("POST")
                .headers(List.of(Row.of("Content-Type", "application/json")))
                .body(new Body.Text("{\"a\":\"1&\"}"))
                .scripts("""
                    const { body } = pm.request;
                    body.update({ mode: 'urlencoded', urlencoded: JSON.parse(body.raw) });
                    body.urlencoded.add({ key: 'b', value: 2 });
                    """, ""));

        assertThat(api.last().text()).isEqualTo("a=1%26&b=2");
        assertThat(api.last().header("content-type")).isEqualTo("application/x-www-form-urlencoded");
    }

    @Test
    void afterTheSendItReadsAsItWasSent() {
        server.setVariables(Variable.of("v", "7"));

        Exchange text = scripted.send(Request.builder()
                .method("POST")
                .url(api.url() + "/{{v}}?q={{v}}")
                .body(new Body.Text("{{$guid}}"))
                .scripts("", "console.log(pm.request.url.getPathWithQuery(), pm.request.body.raw)"));
        assertThat(scripted.log(text, "script").get(0).message())
                .isEqualTo("/7?q=7 " + api.last().text());

        Exchange parts = scripted.send(scripted.request()
                .method("POST")
                .body(new Body.Multipart(List.of(Part.text("a", "1"), Part.text("mail", "{{$randomEmail}}"))))
                .scripts("", "console.log(pm.request.body.formdata.get('mail'))"));
        String mail = scripted.log(parts, "script").get(0).message();
        assertThat(mail).matches("\\S+@example\\.\\w+");
        assertThat(api.last().text()).contains(mail);
    }
}
