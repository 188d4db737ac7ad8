import type { Position } from '@payapay/messages';
import type { LogPlace } from './audit-query';

/** What the gateway sends to the process that makes a scheduled backup, which is to end at `last`. */
export interface BackupJob {
  place: LogPlace;
  file: string;
  last: Position;
  /** It is given up once it would be larger than this. */
  mostBytes: number;
}

export interface BackupResult {
  failure?: string;
}

/** Begins the name of the folder in which a file is kept until it is whole. */
export const PARTIAL_PREFIX = '.payapay-partial-';
