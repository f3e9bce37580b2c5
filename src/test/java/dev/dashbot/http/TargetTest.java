package dev.dashbot.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Row;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            example.com http://example.com/
            localhost:8080?a=1 http://localhost:8080/?a=1
            HTTPS://Example.com:443/A#top https://Example.com/A
            http://u:p@ss@[::1]:81/a/../%2e?q={"a":[1]}|% http://[::1]:81/a/../%2e?q={"a":[1]}|%
            'http://bücher.example/a é' http://xn--bcher-kva.example/a%20%C3%A9
            http://my_service//a http://my_service//a
            """)
    void keepsWhatARequestLineCanCarry(String typed, String sent) {
        assertThat(Target.parse(typed)).hasToString(sent);
    }

    @ParameterizedTest
    @CsvSource({
        "'',no host",
        "/users,no host",
        "ftp://a,scheme",
        "http://a b/,not a host",
        "http://a:99999,port",
        "http://a:x,not a host",
        "http://a..b,not a host"
    })
    void saysWhatIsWrong(String typed, String cause) {
        assertThatThrownBy(() -> Target.parse(typed))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "g,http://a/b/c/g",
        "?y,http://a/b/c/d?y",
        "../../../g,http://a/g",
        "..,http://a/b/",
        "//h,http://h/",
        "/g?x=../y#s,http://a/g?x=../y",
        "'',http://a/b/c/d?q",
        "https://h/a/./b c,https://h/a/b%20c"
    })
    void resolvesALocation(String location, String expected) {
        assertThat(Target.parse("http://a/b/c/d?q").resolve(location)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "/p,/p?k=a%20%26",
        "/p?,/p?k=a%20%26",
        "/p?x,/p?x&k=a%20%26",
        "/p?x&,/p?x&k=a%20%26",
        "/p&,/p&?k=a%20%26"
    })
    void appendsParametersWithOneSeparator(String start, String expected) {
        assertThat(Target.parse("a" + start)
                        .withParameters(List.of(Row.of("k", "a &")))
                        .pathAndQuery())
                .isEqualTo(expected);
    }
}
