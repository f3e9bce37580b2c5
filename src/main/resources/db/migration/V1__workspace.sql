-- Runs on SQLite and PostgreSQL alike. A "document" is a record's JSON; columns hold only what queries need.
-- Credentials in a document are sealed one by one, as {"$sealed": "…", "masked": "…"}.
-- Columns marked "sealed" are sealed whole.
-- "seq" orders rows by creation, and is a list's cursor.

-- One row. Every change first updates it, which makes writers take turns and gives the log its commit order.
CREATE TABLE change_counter (last_seq BIGINT NOT NULL);
INSERT INTO change_counter VALUES (0);

CREATE TABLE changes (
    seq        BIGINT PRIMARY KEY,
    id         TEXT NOT NULL UNIQUE,
    created_at TEXT NOT NULL,
    undoable   BOOLEAN NOT NULL,
    undone_by  TEXT
);

-- What a change touched. An undoable change also keeps the documents; a null one means "did not exist".
CREATE TABLE change_entries (
    change_seq   BIGINT NOT NULL REFERENCES changes (seq) ON DELETE CASCADE,
    kind         TEXT NOT NULL,
    entity_id    TEXT NOT NULL,
    old_document TEXT,
    new_document TEXT,
    PRIMARY KEY (change_seq, kind, entity_id)
);

-- A deleted request keeps its row, history and thread, so that an undo brings it back whole and in its place.
CREATE TABLE requests (
    id       TEXT PRIMARY KEY,
    seq      BIGINT NOT NULL UNIQUE,
    deleted  BOOLEAN NOT NULL DEFAULT FALSE,
    document TEXT NOT NULL
);

CREATE TABLE environments (
    id       TEXT PRIMARY KEY,
    seq      BIGINT NOT NULL UNIQUE,
    deleted  BOOLEAN NOT NULL DEFAULT FALSE,
    document TEXT NOT NULL
);
INSERT INTO environments (id, seq, document)
VALUES ('global', 1, '{"id":"global","revision":1,"name":"Global","variables":[]}');

-- Only folders that have settings. A folder otherwise exists by being named in a request.
CREATE TABLE folders (
    id       TEXT PRIMARY KEY,
    seq      BIGINT NOT NULL UNIQUE,
    deleted  BOOLEAN NOT NULL DEFAULT FALSE,
    document TEXT NOT NULL
);

-- Imported API descriptions. Each one's text is an attachment.
CREATE TABLE specs (
    id       TEXT PRIMARY KEY,
    seq      BIGINT NOT NULL UNIQUE,
    deleted  BOOLEAN NOT NULL DEFAULT FALSE,
    document TEXT NOT NULL
);

CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE attachments (
    id      TEXT PRIMARY KEY,
    name    TEXT NOT NULL,
    content BYTEA NOT NULL -- sealed
);

-- "echoes" lists the credentials that the response repeats, so that they stay masked after the request changes.
CREATE TABLE exchanges (
    id         TEXT PRIMARY KEY,
    seq        BIGINT NOT NULL UNIQUE,
    request_id TEXT NOT NULL REFERENCES requests (id) ON DELETE CASCADE,
    document   TEXT NOT NULL,
    echoes     TEXT NOT NULL -- sealed
);
CREATE INDEX exchanges_by_request ON exchanges (request_id, seq);

CREATE TABLE response_bodies (
    exchange_id TEXT PRIMARY KEY REFERENCES exchanges (id) ON DELETE CASCADE,
    sealed      BOOLEAN NOT NULL,
    content     BYTEA NOT NULL
);

-- A thread is its messages. "thread_id" is a request's id, or 'global'.
CREATE TABLE messages (
    id        TEXT PRIMARY KEY,
    seq       BIGINT NOT NULL UNIQUE,
    thread_id TEXT NOT NULL,
    document  TEXT NOT NULL,
    typed     TEXT -- sealed: a question before masking, so that later turns can use a credential in it
);
CREATE INDEX messages_by_thread ON messages (thread_id, seq);

-- What a model was sent for a reply, credentials masked.
CREATE TABLE prompts (
    message_id TEXT PRIMARY KEY REFERENCES messages (id) ON DELETE CASCADE,
    document   TEXT NOT NULL
);

-- "document" is the action as shown, credentials masked. "plan" is what applying it needs, and is never shown.
CREATE TABLE actions (
    id         TEXT PRIMARY KEY,
    message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    ordinal    INTEGER NOT NULL,
    document   TEXT NOT NULL,
    plan       TEXT NOT NULL -- sealed
);
CREATE INDEX actions_by_message ON actions (message_id, ordinal);

-- The action as each change that applied it left it, until that change is undone. An import can be applied in parts.
CREATE TABLE applications (
    seq       BIGINT PRIMARY KEY,
    action_id TEXT NOT NULL REFERENCES actions (id) ON DELETE CASCADE,
    change_id TEXT NOT NULL,
    document  TEXT NOT NULL
);
CREATE INDEX applications_by_action ON applications (action_id, seq);
CREATE INDEX applications_by_change ON applications (change_id);

-- OAuth 2 tokens. "id" is derived from what a token is for, so a new token takes the old one's place.
CREATE TABLE tokens (
    id       TEXT PRIMARY KEY,
    seq      BIGINT NOT NULL UNIQUE,
    document TEXT NOT NULL -- sealed
);
