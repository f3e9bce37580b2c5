-- Named access tokens. "hash" is derived from the token, which is kept nowhere. Revoking deletes the row.
CREATE TABLE access_tokens (
    name         TEXT PRIMARY KEY,
    hash         TEXT NOT NULL UNIQUE,
    metrics_only BOOLEAN NOT NULL,
    created_at   TEXT NOT NULL
);

-- The name of the access token that a change came through. Empty for a command, and for Dashbot's own upkeep.
ALTER TABLE changes ADD COLUMN author TEXT NOT NULL DEFAULT '';
