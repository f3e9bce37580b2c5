package dev.dashbot.store;

import dev.dashbot.base.Hashes;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.base.Times;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jdbi.v3.core.mapper.RowMapper;

/** The named access tokens. Only a hash of each one's cookie is stored, so the database opens no server. */
public final class AccessTokenTable {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,63}");
    private static final String COLUMNS = "SELECT name, metrics_only, created_at FROM access_tokens";
    private static final RowMapper<AccessToken> ROW = (row, context) ->
            new AccessToken(row.getString("name"), row.getBoolean("metrics_only"), row.getString("created_at"));

    private final Tables tables;

    AccessTokenTable(Tables tables) {
        this.tables = tables;
    }

    /** Oldest first. */
    public List<AccessToken> all() {
        return tables.handle()
                .select(COLUMNS + " ORDER BY created_at, name")
                .map(ROW)
                .list();
    }

    /** {@code cookie} is from {@link AccessToken#cookieOf}. */
    public Optional<AccessToken> find(String cookie) {
        return tables.handle()
                .select(COLUMNS + " WHERE hash = ?", Hashes.sha256(cookie))
                .map(ROW)
                .findOne();
    }

    /** Gives the secret, which can't be had again. */
    public String create(String name, boolean metricsOnly) {
        checkNew(name);
        String secret = "dbt_" + Ids.secret();
        tables.handle()
                .execute(
                        "INSERT INTO access_tokens (name, hash, metrics_only, created_at) VALUES (?, ?, ?, ?)",
                        name,
                        Hashes.sha256(AccessToken.cookieOf(secret)),
                        metricsOnly,
                        Times.now());
        tables.change().touched(Kind.ACCESS, name);
        return secret;
    }

    /** Gives the change's id. The name is free again. */
    public String revoke(String name) {
        if (name.equalsIgnoreCase(AccessToken.OWNER)) {
            throw Problem.conflict(
                    "owner_token",
                    "\"owner\" is the token that a server prints. To replace it, start every server with a new DASHBOT_TOKEN.");
        } else if (tables.handle().execute("DELETE FROM access_tokens WHERE name = ?", name) == 0) {
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    "not_found",
                    "No token has this name, so none was revoked.%s \"dashbot token list\" has the names."
                            .formatted(Spelling.didYouMean(name, names().toList())));
        }
        tables.change().touched(Kind.ACCESS, name);
        return tables.changeId();
    }

    private void checkNew(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Problem.invalid(
                    "invalid_name",
                    "A token's name has up to 64 letters, digits and . _ @ + -, and starts with a letter or digit. Use one such as ci or first.last.");
        } else if (Stream.of(AccessToken.OWNER, ChangeHistory.LOCAL).anyMatch(name::equalsIgnoreCase)) {
            throw Problem.conflict(
                    "name_taken", "Dashbot itself uses the name \"%s\" for authors. Choose another.".formatted(name));
        } else if (names().anyMatch(name::equalsIgnoreCase)) {
            throw Problem.conflict(
                    "name_taken",
                    "There is a token named \"%s\" already. Revoke it first, or choose another name.".formatted(name));
        }
    }

    private Stream<String> names() {
        return all().stream().map(AccessToken::name);
    }
}
