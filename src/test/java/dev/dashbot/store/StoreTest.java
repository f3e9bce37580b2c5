package dev.dashbot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.ExchangeSummary;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Optional;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

class StoreTest extends StoreRules {
    @Test
    void refusesANewerDatabaseUntouched() throws Exception {
        open().close();
        Path file = data.resolve("dashbot.db");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.execute("UPDATE flyway_schema_history SET version = '" + (Schema.VERSION + 1)
                    + "' WHERE version = '" + Schema.VERSION + "'");
        }
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(this::open).isInstanceOf(Problem.class).hasMessageContaining("newer release");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void refusesAFileThatIsNoDatabaseUntouched() throws IOException {
        Path file = Files.writeString(data.resolve("dashbot.db"), "some notes ".repeat(100));
        assertThatThrownBy(this::open).isInstanceOf(Problem.class).hasMessageContaining("backup");
        assertThat(file).hasContent("some notes ".repeat(100));
    }

    @Test
    void migratesTheOldestDatabaseAndKeepsItsRequestsAndHistory() throws Exception {
        String url = "jdbc:sqlite:" + DataFolder.open(data).database();
        Flyway.configure().dataSource(url, "", "").target("1").load().migrate();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("INSERT INTO requests (id, seq, document) VALUES ('r', 1, '{\"name\":\"Old\"}')");
            statement.execute("""
                INSERT INTO exchanges (id, seq, request_id, echoes, document) VALUES ('e', 1, 'r', '',
                  '{"id":"e","sent":{"method":"GET","url":"u"},"error":{"code":"dns","message":"m"},"tests":[]}')""");
        }
        try (Store store = open()) {
            assertThat(store.read(tables -> tables.requests().get("r")).name()).isEqualTo("Old");
            assertThat(store.read(tables -> tables.log().position()).lastId()).isZero();
            assertThat(store.read(tables -> tables.exchanges().summaries("r", Page.Range.first(9)))
                            .items())
                    .extracting(ExchangeSummary::url)
                    .containsExactly("u");
            assertThat(store.<Optional<Request>>read(
                            tables -> tables.exchanges().request("e")))
                    .isEmpty();
        }
    }

    @Test
    void knowsTheLastMigration() throws IOException {
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/db/migration"))) {
            assertThat(migrations
                            .mapToInt(file -> Integer.parseInt(
                                    file.getFileName().toString().replaceAll("V|__.*", "")))
                            .max())
                    .hasValue(Schema.VERSION);
        }
    }

    @Test
    void keepsTheFolderAndItsFilesToTheirOwner() throws IOException {
        Path folder = Files.createDirectory(
                data.resolve("odd name?#é"),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
        String token = DataFolder.open(folder).token();
        try (Store store = new Store(DataFolder.open(folder), SecretKey.OF_FOLDER)) {
            store.write(tables -> tables.requests().create(Request.builder().build()));
            try (Stream<Path> files = Files.walk(folder)) {
                assertThat(files)
                        .hasSizeGreaterThan(4)
                        .allSatisfy(
                                file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                                        .endsWith("------"));
            }
        }
        assertThat(DataFolder.open(folder).token()).isEqualTo(token).hasSize(64);
    }

    @Test
    void leavesASharedFolderAlone() throws IOException {
        Files.createFile(data.resolve("somebody-elses"));
        Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxr-xr-x"));
        assertThatThrownBy(this::open).hasMessageContaining("a folder of its own");
        assertThat(Files.getPosixFilePermissions(data)).contains(PosixFilePermission.OTHERS_READ);
    }

    @Override
    Store open() {
        return new Store(DataFolder.open(data), SecretKey.OF_FOLDER);
    }
}
