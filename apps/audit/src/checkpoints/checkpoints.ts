import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { FileSnapshots } from '@payapay/adapters/files';
import type { PlainState } from '@payapay/apps/reports';
import {
  BeforeCheckpoint,
  type Checkpoint,
  type DaySeal,
  type ExplainerState,
  type LogPlace,
  type LogReader,
  sealOf,
} from '@payapay/audit';
import { VERSION as RELEASE } from '@payapay/cli';
import type { JalaliDate } from '@payapay/kernel';
import type { Position } from '@payapay/messages';
import { decodeWhole, partsOf, stateIn } from '@payapay/runtime';
import { filesIn } from '@payapay/storage';

/** What a checkpoint holds for each command that can start from one. */
interface States {
  explain: ExplainerState;
  tables: PlainState;
}
type Kind = keyof States;

/** Of the states' shapes. A release reads only its own files, so this need be raised only between two releases. */
const VERSION = 1;

const fileOf = (kind: Kind): string => `${kind}-${RELEASE}`;

/** The date on which the day end ran. It is later than the day's own if it was held past midnight. */
export const dateOfRun = ({ at }: DaySeal): JalaliDate => at.slice(0, 10);

/** Where a market's checkpoints are. Those of a cluster are within the gateway's reach alone, and an export has none. */
export function checkpointFolderOf({ data, snapshots }: LogPlace): string | undefined {
  const parent = data === undefined ? snapshots : filesIn(data).snapshots;
  return parent && join(parent, 'checkpoints');
}

/** A log's checkpoints, each in a folder that is named after the date on which its day end ran. */
export class Checkpoints {
  constructor(
    private readonly folder: string,
    private readonly log: LogReader,
  ) {}

  /** The latest first. */
  async dates(): Promise<JalaliDate[]> {
    const names = await readdir(this.folder).catch(() => []);
    const dated = names.filter((name) => /^\d{4}-\d\d-\d\d$/.test(name));
    return dated
      .map((name) => name.replaceAll('-', '/'))
      .sort()
      .reverse();
  }

  /** Nothing if it is damaged, or of another log or release. */
  async load<K extends Kind>(kind: K, date: JalaliDate): Promise<Checkpoint<States[K]> | undefined> {
    const snapshot = await new FileSnapshots(this.folderOf(date)).load(fileOf(kind));
    if (snapshot?.version !== VERSION) return undefined;
    const seal = await this.sealAt(snapshot.position);
    if (!seal || dateOfRun(seal) !== date) return undefined;
    return { seal, state: stateIn(snapshot.state) as States[K] };
  }

  save<K extends Kind>(kind: K, { seal, state }: Checkpoint<States[K]>): Promise<void> {
    const snapshot = { position: { number: seal.number, hash: seal.hash }, version: VERSION, parts: partsOf(state) };
    return new FileSnapshots(this.folderOf(dateOfRun(seal))).save(fileOf(kind), snapshot);
  }

  remove(date: JalaliDate): Promise<void> {
    return rm(this.folderOf(date), { recursive: true, force: true });
  }

  private folderOf(date: JalaliDate): string {
    return join(this.folder, date.replaceAll('/', '-'));
  }

  private async sealAt({ number, hash }: Position): Promise<DaySeal | undefined> {
    for await (const [stored] of this.log.read(number)) {
      return stored?.hash === hash ? sealOf(decodeWhole(stored)) : undefined;
    }
    return undefined;
  }
}

/** The day end after which a reading started; none if it started at the first entry. */
export interface Reading<Result> {
  result: Result;
  after?: DaySeal;
}

/** Reads from the latest checkpoint before a date that is early enough for the answer, or else from the first entry. */
export async function readFromNearest<K extends Kind, Result>(
  { folder, log, kind, date }: { folder?: string; log: LogReader; kind: K; date?: JalaliDate },
  read: (start?: Checkpoint<States[K]>) => Promise<Result>,
): Promise<Reading<Result>> {
  if (folder === undefined || date === undefined) return { result: await read() };
  const checkpoints = new Checkpoints(folder, log);
  for (const earlier of await checkpoints.dates()) {
    const start = earlier < date ? await checkpoints.load(kind, earlier) : undefined;
    try {
      if (start) return { result: await read(start), after: start.seal };
    } catch (error) {
      if (!(error instanceof BeforeCheckpoint)) throw error;
    }
  }
  return { result: await read() };
}
