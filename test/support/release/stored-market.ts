import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { momentOn } from '@payapay/kernel';
import type { ClockKind } from '@payapay/messages';
import { unzipSync } from 'fflate';
import { ServedMarket } from '../api';
import { ROOT } from '../processes';
import { foldersIn, readJson, writeFiles } from './files';
import { readTables, type Tables } from './tables';

export const STORED = join(ROOT, 'test', 'stored');

/** The secrets of the keys that the stored markets hold. */
export const STORED_KEYS = {
  operator: 'stored-market-operator',
  second: 'stored-market-second-operator',
  broker: 'stored-market-broker',
  revoked: 'stored-market-revoked',
};

/** What the wall clock showed when the market with a real clock was stored. */
export const STORED_AT = momentOn('1402/01/22', '10:30');

/** Serves the folder of a market that is, or is about to be, stored. */
export const serveStored = (folder: string, clock: ClockKind, wallClock = () => STORED_AT): Promise<ServedMarket> =>
  ServedMarket.open(folder, new Map(Object.entries(STORED_KEYS)), { clock, wallClock });

/** A market as a release left it, with what that release made of it. */
export class StoredMarket {
  readonly name: string;
  readonly folder: string;

  constructor(
    release: string,
    readonly clock: ClockKind,
  ) {
    this.name = `${release}/${clock}-clock`;
    this.folder = join(STORED, this.name);
  }

  static all(): StoredMarket[] {
    return foldersIn(STORED).flatMap((release) => [
      new StoredMarket(release, 'simulated'),
      new StoredMarket(release, 'real'),
    ]);
  }

  get backup(): string {
    return join(this.folder, 'market.backup');
  }

  /** A backup is the unfiltered export, packed. */
  get export(): string {
    return gunzipSync(readFileSync(this.backup)).toString();
  }

  get tables(): Tables {
    return readTables(join(this.folder, 'tables'));
  }

  /** The body that each path of the API gave. */
  get answers(): Record<string, object> {
    return readJson(join(this.folder, 'answers.json'));
  }

  /** Makes a copy of its data folder: the log, the snapshots, the index and the read model. */
  unpack(folder: string): string {
    writeFiles(folder, unzipSync(readFileSync(join(this.folder, 'data.zip'))));
    return folder;
  }
}
