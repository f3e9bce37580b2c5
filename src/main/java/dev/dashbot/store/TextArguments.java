package dev.dashbot.store;

import java.sql.Types;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;

/** Binds a NUL as its symbol, since PostgreSQL refuses one. Documents keep theirs, which JSON has escaped. */
final class TextArguments extends AbstractArgumentFactory<String> {
    TextArguments() {
        super(Types.VARCHAR);
    }

    @Override
    protected Argument build(String value, ConfigRegistry config) {
        return (position, statement, context) -> statement.setString(position, withoutNul(value));
    }

    static String withoutNul(String text) {
        return text.replace('\0', '␀');
    }
}
