package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Version;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.LogFilter;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import dev.dashbot.testing.TestPostgres;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.LogEntry.Level;
import dev.dashbot.workspace.LogEntry.Source;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogRoutesTest {
    private static final Map<String, String> SUBSCRIBE = Map.of("type", "subscribe", "topic", "log");

    @TempDir
    Path data;

    TestServer app;

    @BeforeEach
    void start() {
        app = new TestServer(data);
    }

    @AfterEach
    void stop() {
        app.close();
    }

    @Test
    void filtersPagesAndClearsByTheSameParameters() {
        app.ok("DELETE", "/logs", null);
        app.log().add(LogEntry.of(Level.INFO, Source.SCRIPT, "a", "one", ""));
        app.log().add(LogEntry.of(Level.WARN, Source.NETWORK, "a", "two", "Über"));
        app.log().add(LogEntry.of(Level.ERROR, Source.SCRIPT, "b", "three", ""));
        assertThat(app.logLines("level=&source=&requestId=&q=")).containsExactly("info one", "warn two", "error three");
        assertThat(app.logLines("level=warn,error")).containsExactly("warn two", "error three");
        assertThat(app.logLines("source=script&requestId=a")).containsExactly("info one");
        assertThat(app.logLines("q=%C3%BCBER")).containsExactly("warn two");

        assertThat(app.logLines("order=newest&limit=2")).containsExactly("error three", "warn two");
        String next = app.get("/logs?order=newest&limit=2").path("next").asText();
        assertThat(app.logLines("order=newest&after=" + next)).containsExactly("info one");
        assertThat(app.logLines("after=" + next)).containsExactly("error three");

        assertThat(app.ok("DELETE", "/logs?source=script", null).path("deleted").asInt())
                .isEqualTo(2);
        assertThat(app.logLines("")).containsExactly("warn two");
    }

    @Test
    void refusesABadFilterAndDeletesNothing() {
        assertThat(app.call("GET", "/logs?level=loud", null).detail()).contains("loud", "debug, info, warn, error");
        assertThat(List.of("source=web", "levle=error", "limit=1", "q=" + "x".repeat(1001)))
                .allSatisfy(query -> assertThat(
                                app.call("DELETE", "/logs?" + query, null).code())
                        .isEqualTo("invalid_parameter"));
        assertThat(app.logLines("")).hasSize(1);
    }

    @Test
    void logsTheStartAnImportAndItsUndoOnce() {
        String change = app.ok("POST", "/imports", "curl http://127.0.0.1/a")
                .path("changeId")
                .asText();
        app.undo(change);
        app.undo(change);
        assertThat(app.logLines("source=system"))
                .containsExactly(
                        "info Dashbot " + Version.current() + " started at " + app.url(),
                        "info Imported from curl (change " + change + "): 1 request added.",
                        "info Undid change " + change + ", 1 request");
    }

    @Test
    void logsAFaultWithItsStackTraceAndNoCredential() throws SQLException {
        assumeFalse(TestPostgres.IS_FOR_ALL, "The fault is planted in SQLite's dialect");
        app.create(Request.builder().auth(new Auth.Bearer("zq-planted-4711")));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("dashbot.db"));
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "CREATE TRIGGER failing BEFORE INSERT ON requests BEGIN SELECT RAISE(ABORT, 'no zq-planted-4711'); END");
        }
        assertThat(app.call("POST", "/requests", "{}").status()).isEqualTo(500);
        assertThat(app.get("/logs?level=error&source=system")
                        .at("/items/0/detail")
                        .asText())
                .contains("no ••••••", "at dev.dashbot.store.")
                .doesNotContain("zq-planted");
    }

    @Test
    void pushesAnotherProcessesEntriesAndClearsAndTheEndOfAFlood() throws InterruptedException {
        try (TestSocket socket = app.socket();
                Store other = TestPostgres.IS_FOR_ALL
                        ? TestPostgres.shared().store(data)
                        : new Store(DataFolder.open(data), SecretKey.OF_FOLDER)) {
            socket.send(SUBSCRIBE);
            socket.next("subscribed");
            other.writeLog(log -> log.append(List.of(LogEntry.system("", "theirs"))));
            socket.until(frame -> frame.path("entries").toString().contains("theirs"));

            long last = other.writeLog(log -> log.append(Collections.nCopies(3000, LogEntry.system("", "flood"))))
                    .lastId();
            List<JsonNode> frames = socket.until(frame -> frame.path("skipped").asBoolean());
            JsonNode entries = frames.get(frames.size() - 1).path("entries");
            assertThat(entries).hasSize(1000);
            assertThat(entries.get(999).path("id").asLong()).isGreaterThanOrEqualTo(last);

            other.writeLog(log -> log.clear(LogFilter.ALL));
            socket.until(frame -> frame.path("cleared").asBoolean());
        }
    }

    @Test
    void pushesNothingAfterUnsubscribing() throws InterruptedException {
        try (TestSocket staying = app.socket();
                TestSocket leaving = app.socket()) {
            staying.send(SUBSCRIBE);
            staying.next("subscribed");
            leaving.send(SUBSCRIBE);
            leaving.send(Map.of("type", "unsubscribe", "topic", "log"));
            leaving.next("unsubscribed");
            app.log().add(LogEntry.system("", "later"));
            staying.until(frame -> frame.path("entries").toString().contains("later"));

            leaving.send(Map.of("type", "subscribe", "topic", "weather"));
            assertThat(leaving.until(frame -> frame.has("code")))
                    .singleElement()
                    .asString()
                    .contains("must be log");
        }
    }
}
