-- Every write first updates one of the counters, so these tell the listening servers of each, once it commits.
CREATE FUNCTION announce_write() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NOTIFY dashbot; RETURN NULL; END';
CREATE TRIGGER announce AFTER UPDATE ON change_counter EXECUTE FUNCTION announce_write();
CREATE TRIGGER announce AFTER UPDATE ON log_counter EXECUTE FUNCTION announce_write();
