-- What a history lists, so that no response is read for it. Null for earlier sends.
ALTER TABLE exchanges ADD COLUMN summary TEXT;
