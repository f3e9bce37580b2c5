package dev.dashbot.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.dashbot.base.Problem;
import dev.dashbot.secret.Sealer;
import dev.dashbot.workspace.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A file of all that a workspace stores but its log, to move it between databases. What is sealed stays sealed. */
public final class WholeWorkspace {
    private static final String VERSION = "dashbotWorkspace";
    private static final String KEY = "keyFingerprint";
    private static final Set<String> LEFT_OUT = Set.of("flyway_schema_history", "log_counter", "log_entries");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // A file that a failure cut short must not look complete.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private final JsonParser json;

    private WholeWorkspace(JsonParser json) {
        this.json = json;
    }

    /** Writes one state of the workspace, while others may go on working. */
    public static void write(Store store, OutputStream file) {
        store.read(tables -> {
            Connection connection = tables.handle().getConnection();
            try (JsonGenerator json = JSON.createGenerator(file)) {
                json.writeStartObject();
                json.writeNumberField(VERSION, Schema.VERSION);
                json.writeStringField(KEY, tables.sealer().fingerprint());
                for (String table : tableNames(connection)) {
                    json.writeFieldName(table);
                    new TableRows(connection, table).write(json);
                }
                json.writeEndObject();
                return file;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (SQLException e) {
                throw new IllegalStateException("The workspace could not be read", e);
            }
        });
    }

    /** Checks the file's release and key. It comes before the target is opened, which would settle on a wrong key. */
    public static WholeWorkspace read(InputStream file, SecretKey key) {
        try {
            JsonParser json = JSON.createParser(file);
            if (json.nextToken() != JsonToken.START_OBJECT || !VERSION.equals(json.nextFieldName())) {
                throw damaged();
            } else if (json.nextIntValue(0) != Schema.VERSION) {
                throw Problem.invalid(
                        "other_release",
                        "Another release of Dashbot wrote this file. Export and import with the same release.");
            } else if (!KEY.equals(json.nextFieldName())) {
                throw damaged();
            } else if (key.given().isEmpty()
                    || !new Sealer(key.given()).fingerprint().equals(json.nextTextValue())) {
                throw Problem.conflict(
                        "wrong_key",
                        "The file's credentials are encrypted. Set DASHBOT_SECRET_KEY to the key of the workspace that it came from; unless one was set there, it is in that data folder's file \"secret-key\".");
            }
            return new WholeWorkspace(json);
        } catch (IOException e) {
            throw damaged();
        }
    }

    /** Fills an unused workspace, wholly or not at all. */
    public void restoreTo(Store store) {
        store.write(tables -> {
            requireUnused(tables);
            try {
                replaceRows(tables);
                return tables;
            } catch (IOException | SQLException e) {
                throw damaged();
            }
        });
    }

    private void replaceRows(Tables tables) throws SQLException, IOException {
        Connection connection = tables.handle().getConnection();
        List<String> missing = tableNames(connection);
        Collections.reverse(missing);
        // The counter's row is the lock that other writers wait for, so it stays.
        missing.stream()
                .filter(table -> !table.equals("change_counter"))
                .forEach(table -> tables.handle().execute("DELETE FROM " + table));
        for (String table = json.nextFieldName(); table != null; table = json.nextFieldName()) {
            if (!missing.remove(table) || json.nextToken() != JsonToken.START_ARRAY) {
                throw damaged();
            } else if (table.equals("change_counter")) {
                json.skipChildren();
            } else {
                new TableRows(connection, table).insert(json);
            }
        }
        if (!missing.isEmpty()) {
            throw damaged();
        }
        tables.handle()
                .execute("UPDATE change_counter SET last_seq = last_seq + (SELECT COALESCE(MAX(seq), 0) FROM changes)");
    }

    private static void requireUnused(Tables tables) {
        boolean isUsed = Stream.of("changes", "requests", "messages", "folders", "specs", "tokens")
                        .anyMatch(table -> tables.nextSeq(table) > 1)
                || tables.nextSeq("environments") > 2
                || !tables.environments().get(Environment.GLOBAL).variables().isEmpty();
        if (isUsed) {
            throw Problem.conflict(
                    "workspace_in_use",
                    "This workspace is in use, and was left untouched. A whole one can only be imported into a new database or data folder. To merge, use a plain export.");
        }
    }

    /** Each comes after those that it refers to. */
    private static List<String> tableNames(Connection connection) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        ResultSet tables =
                connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"});
        for (String table : column(tables, "TABLE_NAME")) {
            addAfterParents(connection, table, ordered);
        }
        ordered.removeAll(LEFT_OUT);
        return new ArrayList<>(ordered);
    }

    private static void addAfterParents(Connection connection, String table, Set<String> ordered) throws SQLException {
        ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table);
        for (String parent : column(keys, "PKTABLE_NAME")) {
            addAfterParents(connection, parent, ordered);
        }
        ordered.add(table);
    }

    private static List<String> column(ResultSet rows, String name) throws SQLException {
        try (rows) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(name));
            }
            return values;
        }
    }

    private static Problem damaged() {
        return Problem.invalid(
                "unreadable_workspace",
                "The file could not be read and stored to its end, so nothing was imported. Check that it is a complete one from \"dashbot export --whole\".");
    }
}
