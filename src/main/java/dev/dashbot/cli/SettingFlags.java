package dev.dashbot.cli;

import dev.dashbot.oauth2.Timekeeper;
import dev.dashbot.services.Housekeeping;
import dev.dashbot.services.Services;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.DatabaseUrl;
import dev.dashbot.store.SecretKey;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/**
 * The settings that every command shares. Each flag wins over the variable that its description names. They are hidden
 * from a command's own options, and {@link HelpText} lists them apart.
 */
final class SettingFlags {
    private final Map<String, String> settings;
    private List<String> dataFlag = List.of();

    SettingFlags(Map<String, String> environment) {
        settings = new HashMap<>(environment);
    }

    @Option(names = "--data", paramLabel = "FOLDER", hidden = true, description = "The data folder (DASHBOT_DATA).")
    void data(String value) {
        settings.put("DASHBOT_DATA", value);
        dataFlag = List.of("--data", value);
    }

    /** The flag with its value, if it was given. */
    List<String> dataFlag() {
        return dataFlag;
    }

    @Option(
            names = "--db",
            paramLabel = "URL",
            hidden = true,
            description = "A team's PostgreSQL database (DASHBOT_DB).")
    void database(String value) {
        settings.put("DASHBOT_DB", value);
        // The URL may hold a password.
        dataFlag = List.of("--db", "URL");
    }

    @Option(names = "--token", paramLabel = "TOKEN", hidden = true, description = "The access token (DASHBOT_TOKEN).")
    void token(String value) {
        settings.put("DASHBOT_TOKEN", value);
    }

    @Option(
            names = "--provider",
            paramLabel = "NAME",
            hidden = true,
            description = "ollama, openai, anthropic, gemini or none (DASHBOT_PROVIDER).")
    void provider(String value) {
        settings.put("DASHBOT_PROVIDER", value);
    }

    @Option(names = "--model", paramLabel = "NAME", hidden = true, description = "The model (DASHBOT_MODEL).")
    void model(String value) {
        settings.put("DASHBOT_MODEL", value);
    }

    @Option(
            names = "--model-url",
            paramLabel = "URL",
            hidden = true,
            description = "The provider's base URL (DASHBOT_MODEL_URL).")
    void modelUrl(String value) {
        settings.put("DASHBOT_MODEL_URL", value);
    }

    @Option(
            names = "--api-key",
            paramLabel = "KEY",
            hidden = true,
            description = "The provider's key (DASHBOT_API_KEY).")
    void apiKey(String value) {
        settings.put("DASHBOT_API_KEY", value);
    }

    @Option(
            names = "--model-context",
            paramLabel = "TOKENS",
            hidden = true,
            description = "The model's window (DASHBOT_MODEL_CONTEXT).")
    void modelContext(String value) {
        settings.put("DASHBOT_MODEL_CONTEXT", value);
    }

    @Option(
            names = "--model-idle-seconds",
            paramLabel = "N",
            hidden = true,
            description = "How long a model may stay silent (DASHBOT_MODEL_IDLE_SECONDS).")
    void modelIdleSeconds(String value) {
        settings.put("DASHBOT_MODEL_IDLE_SECONDS", value);
    }

    @Option(
            names = "--secret-key",
            paramLabel = "KEY",
            hidden = true,
            description = "Encrypts stored credentials (DASHBOT_SECRET_KEY).")
    void secretKey(String value) {
        settings.put("DASHBOT_SECRET_KEY", value);
    }

    @Option(
            names = "--allow-hosts",
            paramLabel = "LIST",
            hidden = true,
            description = "The only hosts that sends may reach (DASHBOT_ALLOW_HOSTS).")
    void allowHosts(String value) {
        settings.put("DASHBOT_ALLOW_HOSTS", value);
    }

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            hidden = true,
            description = "The server's address behind a proxy (DASHBOT_PUBLIC_URL).")
    void publicUrl(String value) {
        settings.put("DASHBOT_PUBLIC_URL", value);
    }

    Optional<DatabaseUrl> databaseUrl() {
        return get("DASHBOT_DB").map(DatabaseUrl::parse);
    }

    Optional<String> publicUrl() {
        return get("DASHBOT_PUBLIC_URL");
    }

    Services openServices(boolean replacesLostKey) {
        Optional<DatabaseUrl> database = databaseUrl();
        return Services.open(openDataFolder(), database, key(replacesLostKey), all(), Timekeeper.SYSTEM);
    }

    /** A workspace that no server ever runs on is pruned by its commands. */
    Services openForCommand() {
        Services services = openServices(false);
        Housekeeping.catchUp(services);
        return services;
    }

    /** The given one; else the one that a team's servers share; else the data folder's. */
    String accessToken() {
        return get("DASHBOT_TOKEN")
                .or(() -> get("DASHBOT_DB").map(database -> key(false).sharedToken()))
                .orElseGet(() -> openDataFolder().token());
    }

    Map<String, String> all() {
        return Map.copyOf(settings);
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(settings.get(name)).filter(value -> !value.isBlank());
    }

    DataFolder openDataFolder() {
        return DataFolder.open(dataPath());
    }

    /** Whether there is a workspace to open, which opening would otherwise create. */
    boolean hasWorkspace() {
        return get("DASHBOT_DB").isPresent() || DataFolder.exists(dataPath());
    }

    /** Where the workspace is, with no password. */
    String workspaceName() {
        return databaseUrl()
                .map(DatabaseUrl::toString)
                .orElseGet(() -> dataPath().toAbsolutePath().toString());
    }

    SecretKey key(boolean replacesLost) {
        return new SecretKey(get("DASHBOT_SECRET_KEY").orElse(""), replacesLost);
    }

    private Path dataPath() {
        return get("DASHBOT_DATA").map(Path::of).orElseGet(() -> DataFolder.defaultPath(settings));
    }
}
