-- The request as it was stored when it was sent, so that a later failure can be compared with it. Null for older sends.
ALTER TABLE exchanges ADD COLUMN request TEXT; -- sealed
