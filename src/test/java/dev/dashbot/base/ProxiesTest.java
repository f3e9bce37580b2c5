package dev.dashbot.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *                    | api.example.com | true
            example.com          | api.example.com | true
            .example.com         | example.com     | true
            other, *.EXAMPLE.com | api.example.com | true
            example.com          | notexample.com  | false
            example.com:80       | example.com     | true
            example.com:81       | example.com     | false
            192.0.2.0/24         | 192.0.2.7       | true
            192.0.2.0/25         | 192.0.2.200     | false
            ::1                  | [::1]           | true
            """)
    void exemptsWhatNoProxyNames(String noProxy, String host, boolean isExempt) {
        Proxies proxies = new Proxies(Map.of("http_proxy", "proxy.example:3128", "NO_PROXY", noProxy));
        assertThat(proxies.forOrigin("http", host, 80).isEmpty()).isEqualTo(isExempt);
    }

    @Test
    void prefersTheSchemesVariableToTheGeneralOne() {
        Proxies proxies = new Proxies(
                Map.of("HTTPS_PROXY", "http://u:p%40@secure.example:1/", "all_proxy", "socks5h://any.example"));
        assertThat(proxies.forOrigin("https", "a.example", 443))
                .contains(new Proxies.Server(false, "secure.example", 1, "u", "p@"));
        assertThat(proxies.forOrigin("http", "a.example", 80))
                .contains(new Proxies.Server(true, "any.example", 1080, "", ""));
    }

    @Test
    void namesABadVariableWithoutItsPassword() {
        Proxies proxies = new Proxies(Map.of("http_proxy", "ftp://user:hunter2@proxy.example"));
        assertThatThrownBy(() -> proxies.forOrigin("http", "a.example", 80))
                .hasMessageContaining("http_proxy")
                .hasMessageNotContaining("hunter2");
    }
}
