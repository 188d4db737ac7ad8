import { join } from 'node:path';

/** What a market keeps in its folder. All but the log can be deleted, and is rebuilt from it. */
export interface MarketFiles {
  log: string;
  snapshots: string;
  index: string;
  reports: string;
  /** Locked by the one process that may write here. */
  lock: string;
}

export const filesIn = (folder: string): MarketFiles => ({
  log: join(folder, 'payapay.db'),
  snapshots: join(folder, 'snapshots'),
  index: join(folder, 'index.db'),
  reports: join(folder, 'reports.db'),
  lock: join(folder, 'lock'),
});
