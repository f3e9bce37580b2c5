package dev.dashbot.store;

import dev.dashbot.base.Hashes;
import dev.dashbot.base.Problem;
import dev.dashbot.secret.Sealer;
import java.util.Optional;

/**
 * The key that a workspace's credentials are sealed with, and where it comes from.
 *
 * @param given from DASHBOT_SECRET_KEY; empty for the one that the data folder keeps
 * @param replacesLost whether to go on with this key though the database was sealed with another
 */
public record SecretKey(String given, boolean replacesLost) {
    public static final SecretKey OF_FOLDER = new SecretKey("", false);

    /** The access token of a team's servers. It follows from the key, which they share, and doesn't give it away. */
    public String sharedToken() {
        requireGiven();
        return Hashes.sha256("dashbot token " + given);
    }

    /** A key that one server's folder keeps would be of no use to the others. */
    void requireGiven() {
        if (given.isEmpty()) {
            throw Problem.invalid(
                    "invalid_setting",
                    "DASHBOT_DB needs DASHBOT_SECRET_KEY, the same for every server and command. Make one with \"openssl rand -hex 32\".");
        }
    }

    /** The sealer, once it is sure to be the database's. A key is generated only where none was in use. */
    Sealer sealer(DataFolder folder, Optional<String> fingerprintInUse) {
        boolean mayBeNew = fingerprintInUse.isEmpty() || replacesLost;
        if (given.isEmpty() && !mayBeNew && !folder.hasSecretKey()) {
            throw refusal(
                    "The database's credentials are encrypted, and the key is missing: DASHBOT_SECRET_KEY is not set, and the data folder has no file \"secret-key\".");
        }
        Sealer sealer = new Sealer(given.isEmpty() ? folder.secretKey() : given);
        if (!mayBeNew && !fingerprintInUse.get().equals(sealer.fingerprint())) {
            String source = given.isEmpty()
                    ? "the data folder's file \"secret-key\", and DASHBOT_SECRET_KEY is not set"
                    : "DASHBOT_SECRET_KEY";
            throw refusal("The database's credentials were encrypted with another key than the one in " + source + ".");
        }
        return sealer;
    }

    @Override
    public String toString() {
        return given.isEmpty() ? "the data folder's key" : "DASHBOT_SECRET_KEY";
    }

    private static Problem refusal(String cause) {
        return Problem.conflict(
                "wrong_key",
                cause
                        + " Nothing was changed. Give the right key; if it is lost, start once with --replace-lost-key and enter the credentials again.");
    }
}
