package dev.dashbot.send;

import static dev.dashbot.send.Sends.to;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variable;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedirectTest {
    @AutoClose
    private final ApiStub api = new ApiStub();

    @AutoClose
    private final ApiStub other = new ApiStub();

    private final Sends sends = new Sends();

    @ParameterizedTest
    @CsvSource({
        "301,POST,GET,''",
        "302,POST,GET,''",
        "302,PUT,PUT,kept",
        "303,PUT,GET,''",
        "307,POST,POST,kept",
        "308,PATCH,PATCH,kept"
    })
    void changesTheMethodAsBrowsersDo(int status, String method, String nextMethod, String nextBody) {
        redirectRoot(status, "next");
        Exchange exchange = sends.send(
                to(api.url()).method(method).body(new Body.Text("kept")).auth(new Auth.Bearer("t")));
        assertThat(api.last().method()).isEqualTo(nextMethod);
        assertThat(api.last().text()).isEqualTo(nextBody);
        assertThat(api.last().headers().containsKey("content-type")).isEqualTo(!nextBody.isEmpty());
        assertThat(api.last().header("authorization")).isEqualTo("Bearer t");
        assertThat(exchange.redirects()).containsExactly(new Exchange.Redirect(status, api.url() + "/next"));
    }

    @Test
    void leavesCredentialsBehindForGood() {
        sends.variables.add(new Variable("hidden", "zq-variable", true, true));
        redirectRoot(307, other.url());
        other.answer(307, "", "Location", api.url() + "/back");
        List<Row> headers = List.of(
                Row.of("Cookie", "zq=1"),
                Row.of("X-Auth-Token", "zq"),
                Row.of("X-Own", "{{hidden}}"),
                Row.of("Host", "zq.example"),
                Row.of("X-Trace", "1"));
        Exchange exchange =
                sends.send(to(api.url() + "/").headers(headers).auth(new Auth.ApiKey("X-Who", "zq-key", null)));
        assertThat(List.of(other.last(), api.last()))
                .allSatisfy(received ->
                        assertThat(received.toString()).contains("x-trace").doesNotContain("zq"));
        assertThat(exchange.warnings())
                .singleElement()
                .asString()
                .contains("Credentials were not sent on to " + other.url());
    }

    @Test
    void warnsOfNothingWhereThereWereNoCredentials() {
        redirectRoot(302, other.url());
        assertThat(sends.send(to(api.url()).method("POST").body(new Body.Text("x")))
                        .warnings())
                .isEmpty();
    }

    @Test
    void stopsAfterTwentyRedirects() {
        api.answer(302, "", "Location", "/");
        assertThat(sends.send(to(api.url())).error().message()).contains("20 redirects");
        assertThat(api.received()).hasSize(21);
    }

    @Test
    void showsARedirectThatIsNotFollowed() {
        api.answer(302, "moved", "Location", "/next");
        assertThat(sends.send(to(api.url()).settings(new SendSettings(0, false, true)))
                        .response()
                        .body())
                .isEqualTo("moved");
        api.answer(302, "", "Location", "myapp://done");
        assertThat(sends.send(to(api.url())).warnings())
                .singleElement()
                .asString()
                .contains("not followed");
    }

    private void redirectRoot(int status, String location) {
        api.answer((request, exchange) ->
                ApiStub.respond(exchange, request.target().equals("/") ? status : 200, "", "Location", location));
    }
}
