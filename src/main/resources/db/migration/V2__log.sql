-- One row. A write to the log first updates it, so "seq" is in commit order across processes and is never used twice.
CREATE TABLE log_counter (
    last_seq BIGINT NOT NULL,
    written  BIGINT NOT NULL, -- the characters of all entries there ever were
    clears   BIGINT NOT NULL
);
INSERT INTO log_counter VALUES (0, 0, 0);

-- No part of the change log. An entry outlives its request, so "request_id" has no foreign key.
CREATE TABLE log_entries (
    seq        BIGINT PRIMARY KEY,
    written    BIGINT NOT NULL, -- the counter's value before this entry
    level      TEXT NOT NULL,
    source     TEXT NOT NULL,
    request_id TEXT NOT NULL,
    folded     TEXT NOT NULL, -- the text in one letter case, since SQLite folds only ASCII
    document   TEXT NOT NULL
);
