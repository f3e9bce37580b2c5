package dev.dashbot.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.workspace.Row;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CookieJarTest {
    private Instant now = Instant.parse("2030-01-01T00:00:00Z");
    private final CookieJar jar = new CookieJar(() -> now, value -> {});

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        http://a.test/         | n=1                                     | http://A.test:81/x     | n=1
        http://a.test/         | n="1" ; Other                           | http://a.test/         | n="1"
        http://a.test/         | n=1                                     | http://sub.a.test/     | ''
        http://sub.a.test/     | n=1; Domain=.A.test                     | http://other.a.test/   | n=1
        http://a.test/         | n=1; Domain=a.test                      | http://nota.test/      | ''
        http://a.test/         | n=1; Domain=b.test                      | http://b.test/         | ''
        http://a.co.uk/        | n=1; Domain=co.uk                       | http://b.co.uk/        | ''
        http://10.0.0.1/       | n=1; Domain=0.0.1                       | http://10.0.0.1/       | ''
        http://a.test/x/y?z=/q | n=1                                     | http://a.test/x        | n=1
        http://a.test/x/y      | n=1                                     | http://a.test/xy       | ''
        http://a.test/x/y      | n=1; Path=/                             | http://a.test/z        | n=1
        https://a.test/        | n=1; Secure                             | http://a.test/         | ''
        https://a.test/        | n=1; Secure                             | https://a.test/        | n=1
        http://localhost/      | n=1; Secure                             | http://localhost/      | n=1
        http://a.test/         | n=1; Expires=Tue, 01-Jan-29 00:00:00 GMT | http://a.test/        | ''
        http://a.test/         | n=1; Max-Age=9; Expires=1 Jan 2001 0:0:0 | http://a.test/        | n=1
        http://a.test/         | n=1; Expires=31 Feb 2001 00:00:00       | http://a.test/         | n=1
        http://a.test/         | n=1; Max-Age=99999999999999999999999    | http://a.test/         | n=1
        http://a.test/         | nameless                                | http://a.test/         | ''
        """)
    void aCookieGoesOnlyWhereItBelongs(String from, String header, String to, String sent) {
        jar.set(Target.parse(from), header);

        assertThat(sentTo(to)).isEqualTo(sent);
    }

    @Test
    void cookiesAreReplacedOrderedMergedAndExpired() {
        Target site = Target.parse("http://a.test/");
        List.of("a=1", "b=2; Max-Age=60", "c=3; Path=/x", "d=4", "a=5", "d=; Max-Age=0")
                .forEach(header -> jar.set(site, header));

        assertThat(sentTo("http://a.test/x")).isEqualTo("c=3; a=5; b=2");
        assertThat(sentTo("http://a.test/", Row.of("cookie", "a=own;"))).isEqualTo("a=own; b=2");
        now = now.plusSeconds(60);
        assertThat(sentTo("http://a.test/")).isEqualTo("a=5");
    }

    private String sentTo(String url, Row... headers) {
        Outgoing request = new Outgoing("GET", Target.parse(url), List.of(headers), null);
        return jar.addTo(request).header("Cookie").orElse("");
    }
}
