-- The newest change that was pruned. A follower that has seen less can't rely on the log.
ALTER TABLE change_counter ADD COLUMN pruned_seq BIGINT NOT NULL DEFAULT 0;

-- When a file was last stored or found in use. Null for earlier files, whose uses aren't all known and which are kept.
ALTER TABLE attachments ADD COLUMN needed_at TEXT;

-- The files that a reply's actions need. Their plans are sealed, and so can't be searched.
CREATE TABLE reply_attachments (
    message_id    TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
    attachment_id TEXT NOT NULL,
    PRIMARY KEY (message_id, attachment_id)
);

-- The question that is being answered in a thread. Its process keeps moving "held_until" (epoch milliseconds) on.
CREATE TABLE open_questions (
    thread_id   TEXT PRIMARY KEY,
    question_id TEXT NOT NULL UNIQUE REFERENCES messages (id) ON DELETE CASCADE,
    holder      TEXT NOT NULL,
    held_until  BIGINT NOT NULL
);
