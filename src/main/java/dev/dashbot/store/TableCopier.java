package dev.dashbot.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces one workspace's rows with another's, between any two databases of one schema. It leaves out the log. */
record TableCopier(Connection from, Connection to) {
    /** The target's counter is the lock that its other writers wait for, so that row stays. */
    private static final Set<String> LEFT_OUT =
            Set.of("flyway_schema_history", "change_counter", "log_counter", "log_entries");

    /** Both connections are in a transaction. */
    void run() throws SQLException {
        List<String> tables = tables();
        try (Statement statement = to.createStatement()) {
            for (int index = tables.size() - 1; index >= 0; index--) {
                statement.execute("DELETE FROM " + tables.get(index));
            }
            for (String table : tables) {
                copy(table);
            }
            statement.execute(
                    "UPDATE change_counter SET last_seq = last_seq + (SELECT COALESCE(MAX(seq), 0) FROM changes)");
        }
    }

    private void copy(String table) throws SQLException {
        List<Integer> types = types(table);
        String places = String.join(", ", Collections.nCopies(types.size(), "?"));
        try (Statement select = from.createStatement();
                PreparedStatement insert = to.prepareStatement("INSERT INTO %s VALUES (%s)".formatted(table, places))) {
            if (types.contains(Types.BINARY)) {
                // One such row may hold 64 MiB.
                select.setFetchSize(1);
            }
            ResultSet rows = select.executeQuery("SELECT * FROM " + table);
            while (rows.next()) {
                for (int column = 1; column <= types.size(); column++) {
                    int type = types.get(column - 1);
                    insert.setObject(column, value(rows, column, type), type);
                }
                insert.executeUpdate();
            }
        }
    }

    private static @Nullable Object value(ResultSet row, int column, int type) throws SQLException {
        Object value = switch (type) {
            case Types.BINARY -> row.getBytes(column);
            case Types.BOOLEAN -> row.getBoolean(column);
            case Types.BIGINT -> row.getLong(column);
            default -> row.getString(column);
        };
        if (row.wasNull()) {
            return null;
        }
        return value instanceof String text ? TextArguments.withoutNul(text) : value;
    }

    /** By the declared names, since SQLite's driver guesses a column's type from its value. */
    private List<Integer> types(String table) throws SQLException {
        List<Integer> types = new ArrayList<>();
        try (Statement statement = to.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " LIMIT 0")) {
            ResultSetMetaData columns = none.getMetaData();
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                types.add(
                        switch (columns.getColumnTypeName(column).toLowerCase(Locale.ROOT)) {
                            case "bytea" -> Types.BINARY;
                            case "boolean", "bool" -> Types.BOOLEAN;
                            case "bigint", "integer", "int8", "int4" -> Types.BIGINT;
                            default -> Types.VARCHAR;
                        });
            }
        }
        return types;
    }

    /** Each comes after those that it refers to. */
    private List<String> tables() throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        ResultSet tables = to.getMetaData().getTables(null, to.getSchema(), "%", new String[] {"TABLE"});
        for (String table : column(tables, "TABLE_NAME")) {
            addAfterParents(table, ordered);
        }
        ordered.removeAll(LEFT_OUT);
        return List.copyOf(ordered);
    }

    private void addAfterParents(String table, Set<String> ordered) throws SQLException {
        for (String parent : column(to.getMetaData().getImportedKeys(null, to.getSchema(), table), "PKTABLE_NAME")) {
            addAfterParents(parent, ordered);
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
}
