-- Where the counter stood when the workspace was last pruned, so that a command knows when it is its turn.
ALTER TABLE change_counter ADD COLUMN last_pruning BIGINT NOT NULL DEFAULT 0;
