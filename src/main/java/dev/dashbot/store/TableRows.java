package dev.dashbot.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Streams a table's rows to and from JSON arrays, in one form for both databases. */
record TableRows(Connection connection, String table) {
    void write(JsonGenerator json) throws SQLException, IOException {
        List<Integer> types = types();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
            json.writeStartArray();
            while (rows.next()) {
                json.writeStartArray();
                for (int column = 1; column <= types.size(); column++) {
                    Object value = switch (types.get(column - 1)) {
                        case Types.BINARY -> rows.getBytes(column);
                        case Types.BOOLEAN -> rows.getBoolean(column);
                        case Types.BIGINT -> rows.getLong(column);
                        default -> rows.getString(column);
                    };
                    json.writeObject(rows.wasNull() ? null : value);
                }
                json.writeEndArray();
                json.writeRaw('\n');
            }
            json.writeEndArray();
        }
    }

    /** The parser stands at the start of the rows' array, and is left at its end. */
    void insert(JsonParser json) throws SQLException, IOException {
        List<Integer> types = types();
        String places = String.join(", ", Collections.nCopies(types.size(), "?"));
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO %s VALUES (%s)".formatted(table, places))) {
            while (json.nextToken() == JsonToken.START_ARRAY) {
                for (int column = 1; column <= types.size(); column++) {
                    json.nextToken();
                    bind(insert, column, types.get(column - 1), json);
                }
                if (json.nextToken() != JsonToken.END_ARRAY) {
                    throw new IOException("A row has too many columns");
                }
                insert.executeUpdate();
            }
        }
    }

    private static void bind(PreparedStatement insert, int column, int type, JsonParser json)
            throws SQLException, IOException {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            insert.setNull(column, type);
            return;
        }
        switch (type) {
            case Types.BINARY -> insert.setBytes(column, json.getBinaryValue());
            case Types.BOOLEAN -> insert.setBoolean(column, json.getBooleanValue());
            case Types.BIGINT -> insert.setLong(column, json.getLongValue());
            default -> insert.setString(column, TextArguments.withoutNul(json.getText()));
        }
    }

    /** By the declared names, since SQLite's driver guesses a column's type from its value. */
    private List<Integer> types() throws SQLException {
        List<Integer> types = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " LIMIT 0")) {
            for (int column = 1; column <= none.getMetaData().getColumnCount(); column++) {
                types.add(
                        switch (none.getMetaData().getColumnTypeName(column).toLowerCase(Locale.ROOT)) {
                            case "bytea" -> Types.BINARY;
                            case "boolean", "bool" -> Types.BOOLEAN;
                            case "bigint", "integer", "int8", "int4" -> Types.BIGINT;
                            default -> Types.VARCHAR;
                        });
            }
        }
        return types;
    }
}
