import { type Database, inTransaction } from './database';

/** Kept in the file's `user_version`. Release 1.0.0 left that at 0, and its layout counts as 1. */
const LAYOUT = 2;

/**
 * Layout 2 has the table of layout 1 under another name, since a row may now be a block of entries. A program that
 * still asks for the old name, release 1.0.0 included, would misread those, so the view of that name fails and says why.
 */
const TO_LAYOUT_2 = `
  CREATE TABLE IF NOT EXISTS log (number INTEGER PRIMARY KEY, hash TEXT NOT NULL, text TEXT NOT NULL);
  ALTER TABLE log RENAME TO entries;
  CREATE VIEW log AS SELECT * FROM "this log has layout 2, so read it with payapay 2 or later";
  PRAGMA user_version=${LAYOUT}`;

function layoutOf(database: Database): number {
  const { user_version: layout } = database.prepare('PRAGMA user_version').get() as { user_version: number };
  if (layout <= LAYOUT) return Math.max(layout, 1);
  throw new Error(`Its file has layout ${layout}, and this release of payapay reads up to layout ${LAYOUT}: upgrade`);
}

/** Brings a new or an older file to today's layout. No entry is touched, so it takes no longer on a large log. */
export function upgradeLayout(database: Database): void {
  if (layoutOf(database) === LAYOUT) return;
  inTransaction(database, () => {
    if (layoutOf(database) < LAYOUT) database.exec(TO_LAYOUT_2);
  });
}

export const tableOfEntries = (database: Database): string => (layoutOf(database) === LAYOUT ? 'entries' : 'log');
