package dev.dashbot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
    @Test
    void decodesEachPartAndShowsNoPassword() {
        assertThat(DatabaseUrl.parse("postgres://a%40b:p@s:+%2F@[::1]/my%20db?sslmode=require"))
                .isEqualTo(new DatabaseUrl(
                        "[::1]", 5432, "my db", Map.of("user", "a@b", "password", "p@s:+/", "sslmode", "require")))
                .hasToString("[::1]:5432/my db");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://u:zq@h/d",
                "postgres://u:zq@h",
                "postgres://u:zq/zq@h/d",
                "postgres://u:zq%@h/d",
                "postgres://u:zq@h:99999/d",
                "postgres://h/d?zq"
            })
    void refusesABadUrlWithoutQuotingIt(String url) {
        assertThatThrownBy(() -> DatabaseUrl.parse(url))
                .hasMessageContaining("must look like")
                .hasMessageNotContaining("zq");
    }
}
