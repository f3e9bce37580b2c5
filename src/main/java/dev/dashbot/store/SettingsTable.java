package dev.dashbot.store;

import dev.dashbot.workspace.Environment;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was chosen in the app for the whole workspace. */
public final class SettingsTable {
    private static final String ACTIVE_ENVIRONMENT = "activeEnvironment";

    private final Tables tables;

    SettingsTable(Tables tables) {
        this.tables = tables;
    }

    /** Empty if none was chosen, or while the chosen one is deleted. */
    public Optional<Environment> activeEnvironment() {
        return tables.handle()
                .select("SELECT value FROM settings WHERE name = ?", ACTIVE_ENVIRONMENT)
                .mapTo(String.class)
                .findOne()
                .flatMap(tables.environments()::find);
    }

    /** Null, or the global environment's id, leaves none active. */
    public void activate(@Nullable String environmentId) {
        tables.handle().execute("DELETE FROM settings WHERE name = ?", ACTIVE_ENVIRONMENT);
        if (environmentId != null && !environmentId.equals(Environment.GLOBAL)) {
            tables.handle()
                    .execute(
                            "INSERT INTO settings (name, value) VALUES (?, ?)",
                            ACTIVE_ENVIRONMENT,
                            tables.environments().get(environmentId).id());
        }
        tables.change().touched(Kind.SETTINGS, ACTIVE_ENVIRONMENT);
    }
}
