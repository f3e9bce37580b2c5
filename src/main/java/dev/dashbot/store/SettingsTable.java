package dev.dashbot.store;

import static java.util.Objects.requireNonNull;

import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.SavedModel;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What was chosen in the app for the whole workspace. */
public final class SettingsTable {
    static final String KEY_FINGERPRINT = "keyFingerprint";

    private static final String ACTIVE_ENVIRONMENT = "activeEnvironment";
    private static final String RESPONSE_BODY_IN_PROMPTS = "responseBodyInPrompts";
    private static final String MODEL = "model";
    private static final String MODEL_KEY = "modelKey";

    private final Tables tables;

    SettingsTable(Tables tables) {
        this.tables = tables;
    }

    /** Empty if none was chosen, or while the chosen one is deleted. */
    public Optional<Environment> activeEnvironment() {
        return get(ACTIVE_ENVIRONMENT).flatMap(tables.environments()::find);
    }

    /** Null, or the global environment's id, leaves none active. */
    public void activate(@Nullable String environmentId) {
        boolean isNone = environmentId == null || environmentId.equals(Environment.GLOBAL);
        set(
                ACTIVE_ENVIRONMENT,
                isNone
                        ? ""
                        : tables.environments()
                                .get(requireNonNull(environmentId))
                                .id());
    }

    public boolean responseBodyInPrompts() {
        return get(RESPONSE_BODY_IN_PROMPTS).map(Boolean::parseBoolean).orElse(true);
    }

    public void setResponseBodyInPrompts(boolean isIncluded) {
        set(RESPONSE_BODY_IN_PROMPTS, Boolean.toString(isIncluded));
    }

    public SavedModel model() {
        return get(MODEL)
                .map(document -> tables.json().read(document, SavedModel.class))
                .map(model -> new SavedModel(
                        model.provider(),
                        model.name(),
                        model.url(),
                        get(MODEL_KEY).flatMap(tables.sealer()::open).orElse("")))
                .orElse(SavedModel.NONE);
    }

    public void setModel(SavedModel model) {
        set(MODEL, tables.seal(new SavedModel(model.provider(), model.name(), model.url(), "")));
        set(MODEL_KEY, tables.sealer().seal(model.apiKey()));
    }

    static Optional<String> get(Handle handle, String name) {
        return handle.select("SELECT value FROM settings WHERE name = ?", name)
                .mapTo(String.class)
                .findOne();
    }

    static void set(Handle handle, String name, String value) {
        handle.execute(
                "INSERT INTO settings (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                name,
                value);
    }

    private Optional<String> get(String name) {
        return get(tables.handle(), name);
    }

    private void set(String name, String value) {
        set(tables.handle(), name, value);
        tables.change().touched(Kind.SETTINGS, name);
    }
}
