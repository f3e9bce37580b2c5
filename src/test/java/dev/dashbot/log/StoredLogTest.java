package dev.dashbot.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.store.DataFolder;
import dev.dashbot.store.LogFilter;
import dev.dashbot.store.LogTable;
import dev.dashbot.store.Page;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.LogEntry;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredLogTest {
    @TempDir
    Path data;

    Store store;
    StoredLog log;

    @BeforeEach
    void open() {
        store = new Store(DataFolder.open(data), SecretKey.OF_FOLDER);
        log = new StoredLog(store);
    }

    @AfterEach
    void close() {
        log.close();
        store.close();
    }

    @Test
    void keepsWhatWasAddedJustBeforeClosing() {
        log.add(entry("last words"));
        close();
        open();
        assertThat(messages("")).containsExactly("last words");
    }

    @Test
    void givesOneOrderToTwoProcessesAndNoIdTwice() {
        try (Store otherStore = new Store(DataFolder.open(data), SecretKey.OF_FOLDER)) {
            log.add(entry("cleared"));
            assertThat(log.clear(LogFilter.ALL)).isOne();
            try (StoredLog other = new StoredLog(otherStore)) {
                other.add(entry("theirs"));
            }
            log.add(entry("mine"));
        }
        assertThat(entries("")).map(entry -> entry.id() + " " + entry.message()).containsExactly("2 theirs", "3 mine");
    }

    @Test
    void findsTextInAnyCaseAndTakesNoSignForAPattern() {
        List.of("ÉCOLE Straße", "ΟΔΟΣΤΡΩΜΑ", "100% a_b!", "1000 axb", "nul\0after")
                .forEach(message -> log.add(entry(message)));
        assertThat(messages("e\u0301cole STRASSE")).containsExactly("ÉCOLE Straße");
        assertThat(messages("οδος")).containsExactly("ΟΔΟΣΤΡΩΜΑ");
        assertThat(messages("AFTER")).containsExactly("nul\0after");
        assertThat(List.of("%", "a_b", "b!"))
                .allSatisfy(text -> assertThat(messages(text)).containsExactly("100% a_b!"));
    }

    @Test
    void keepsOnlyTheNewestEntries() {
        store.writeLog(table -> table.append(Collections.nCopies(LogTable.MAX_ENTRIES, entry("old"))));
        assertThat(oldestId()).isEqualTo(1);
        log.add(entry("new"));
        assertThat(oldestId()).isEqualTo(2);
    }

    @Test
    void keepsFewerEntriesIfTheyAreLarge() {
        LogEntry large = entry("x".repeat((int) LogTable.MAX_CHARACTERS / 32));
        store.writeLog(table -> table.append(Collections.nCopies(34, large)));
        assertThat(oldestId()).isEqualTo(3);
    }

    @Test
    void cutsALongEntry() {
        log.add(entry("").withTexts("m".repeat(100_000), "d".repeat(100_000)));
        LogEntry stored = entries("").get(0);
        assertThat(stored.message()).hasSize(StoredLog.MAX_MESSAGE_LENGTH + 1).endsWith("…");
        assertThat(stored.detail()).hasSize(StoredLog.MAX_DETAIL_LENGTH + 1);
    }

    @Test
    void takesEntriesWhileTheDiskIsBusyAndSaysThatItDroppedSome() {
        store.write(tables -> {
            IntStream.rangeClosed(0, 2 * Backlog.MAX_ENTRIES + 1).forEach(count -> log.add(entry("flood")));
            return true;
        });
        assertThat(messages("faster than the disk")).isNotEmpty();
    }

    @Test
    void outlivesAFailingDatabaseAndSaysWhatItLost() throws SQLException {
        execute("CREATE TRIGGER failing BEFORE INSERT ON log_entries BEGIN SELECT RAISE(ABORT, 'disk full'); END");
        log.add(entry("lost"));
        assertThat(messages("")).isEmpty();
        execute("DROP TRIGGER failing");
        log.add(entry("kept"));
        assertThat(messages(""))
                .containsExactly("Dropped 1 line of the log here: the database could not be written.", "kept");
    }

    @Test
    void leavesTheChangeLogAlone() throws SQLException {
        log.add(entry("one"));
        assertThat(log.clear(LogFilter.ALL)).isOne();
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT last_seq FROM change_counter")) {
            assertThat(row.getLong(1)).isZero();
        }
    }

    private static LogEntry entry(String message) {
        return LogEntry.of(LogEntry.Level.INFO, LogEntry.Source.SCRIPT, "", message, "");
    }

    private List<LogEntry> entries(String text) {
        return log.list(new LogFilter(Set.of(), Set.of(), "", text), LogTable.Order.OLDEST, Page.Range.first(10))
                .items();
    }

    private List<String> messages(String text) {
        return entries(text).stream().map(LogEntry::message).toList();
    }

    private long oldestId() {
        return entries("").get(0).id();
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + data.resolve("dashbot.db"));
    }
}
