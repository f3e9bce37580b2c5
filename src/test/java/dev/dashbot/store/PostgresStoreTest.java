package dev.dashbot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.testing.TestPostgres;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PostgresStoreTest extends StoreRules {
    private final TestPostgres postgres = TestPostgres.shared();

    @Override
    Store open() {
        return open(postgres.url(data), TestPostgres.KEY);
    }

    @Test
    void migratesOnceWhenTwoStartAtOnceAndRefusesANewerDatabase() {
        CompletableFuture<Store> other = CompletableFuture.supplyAsync(this::open);
        open().close();
        other.join().close();
        int updated = postgres.connect(postgres.database(data).name())
                .withHandle(handle ->
                        handle.execute("UPDATE flyway_schema_history SET version = '999' WHERE version = '1'"));
        assertThat(updated).isOne();
        assertThatThrownBy(this::open).hasMessageContainingAll("newer release", "DASHBOT_DB");
    }

    @Test
    void saysWhyItCannotConnectWithoutThePassword() {
        String url = postgres.url(data);
        assertThatThrownBy(() -> open(url, SecretKey.OF_FOLDER)).hasMessageContaining("needs DASHBOT_SECRET_KEY");
        assertThatThrownBy(() -> open(url.replace("+rd", "zq"), TestPostgres.KEY))
                .hasMessageContaining("Check the user, the password")
                .hasMessageNotContaining("zq");
        assertThatThrownBy(() -> open(url.replace("?", "x?"), TestPostgres.KEY))
                .hasMessageContaining("Create the database");
        assertThatThrownBy(() -> open(url + "&sslmod=x", TestPostgres.KEY)).hasMessageContaining("spelling");
    }

    private Store open(String url, SecretKey key) {
        return new Store(DataFolder.open(data), Optional.of(DatabaseUrl.parse(url)), key);
    }
}
