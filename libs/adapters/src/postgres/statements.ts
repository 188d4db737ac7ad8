import { PAGE_ENTRIES } from '../remote';

/** A page ends with the entry that takes it past this. */
export const PAGE_BYTES = 4 * 1024 * 1024;

/**
 * Makes the table unless it is there; the lock puts two first starts in order. An entry is `bytea`, so that the
 * database's encoding cannot touch it. The trigger refuses every change, even the owner's. The view is for people, and
 * also makes a plain `DROP TABLE` fail.
 */
export const CREATE = `DO $create$ BEGIN
  PERFORM pg_advisory_xact_lock(hashtext('payapay.log'));
  IF EXISTS (SELECT FROM pg_tables WHERE schemaname = 'payapay' AND tablename = 'log') THEN RETURN; END IF;
  IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = 'payapay') THEN CREATE SCHEMA payapay; END IF;

  CREATE TABLE payapay.log (
    market text COLLATE "C" NOT NULL,
    number bigint NOT NULL CHECK (number > 0),
    hash text NOT NULL,
    bytes bytea NOT NULL,
    PRIMARY KEY (market, number),
    CONSTRAINT hash_is_of_bytes CHECK (hash = encode(sha256(bytes), 'hex'))
  );
  CREATE VIEW payapay.entries AS SELECT market, number, hash, convert_from(bytes, 'UTF8') AS text FROM payapay.log;

  CREATE FUNCTION payapay.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $refuse$ BEGIN
    RAISE EXCEPTION 'payapay.log is a market''s only record: % is refused', TG_OP;
  END $refuse$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON payapay.log
    FOR EACH STATEMENT EXECUTE FUNCTION payapay.refuse_change();
  ALTER TABLE payapay.log ENABLE ALWAYS TRIGGER append_only;

  BEGIN
    ALTER TABLE payapay.log ALTER bytes SET COMPRESSION lz4;
  EXCEPTION WHEN feature_not_supported THEN
    NULL; -- A server built without lz4 keeps its slower default.
  END;
END $create$`;

/**
 * Takes the market, the first number, all entries' bytes in one piece, and each entry's hash, start and length.
 *
 * It is one statement, so it is atomic, and a writer that freezes holds no lock. It adds nothing unless the entry before
 * is there, and the primary key refuses a number that is taken. Its commit waits for the disk, and for any synchronous
 * standby; no session can make up for `fsync = off`, so nothing is added then.
 */
export const APPEND = `
  WITH added AS (
    INSERT INTO payapay.log (market, number, hash, bytes)
    SELECT $1::text, $2::bigint + place - 1, hash, substring($3::bytea FROM start + 1 FOR length)
    FROM unnest($4::text[], $5::int[], $6::int[]) WITH ORDINALITY AS entry (hash, start, length, place)
    WHERE current_setting('fsync')::boolean
      AND ($2 = 1 OR EXISTS (SELECT FROM payapay.log WHERE market = $1 AND number = $2 - 1))
    RETURNING 1
  )
  SELECT
    EXISTS (SELECT FROM added) AS added,
    current_setting('fsync')::boolean AS syncs,
    set_config('synchronous_commit', 'on', true)`;

const OF_MARKET = 'SELECT number, hash, bytes FROM payapay.log WHERE market = $1';

export const SELECT_ONE = `${OF_MARKET} AND number = $2`;
export const SELECT_LAST = `${OF_MARKET} ORDER BY number DESC LIMIT 1`;
export const SELECT_PAGE = `
  SELECT number, hash, bytes FROM (
    SELECT *, sum(octet_length(bytes)) OVER (ORDER BY number) - octet_length(bytes) AS bytes_before
    FROM (${OF_MARKET} AND number >= $2 ORDER BY number LIMIT ${PAGE_ENTRIES}) AS page
  ) AS measured
  WHERE bytes_before < ${PAGE_BYTES} ORDER BY number`;
