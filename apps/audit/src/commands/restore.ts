import { existsSync, statSync } from 'node:fs';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { storeName } from '@payapay/adapters/stores';
import { type LogReader, verify } from '@payapay/audit';
import { CheckFailed, UsageError } from '@payapay/cli';
import type { Position } from '@payapay/messages';
import { asError, BEGINNING, DamagedLog, decodeNext, type EventLog } from '@payapay/runtime';
import { filesIn, forgetEarlierLog } from '@payapay/storage';
import { nameOf, namesOnePlace, openOnServer, type Source, withLog } from '../log/source';
import { writeWhole } from '../log/whole-file';
import { extent } from './backup';
import { adviceAfterRestore, markOnServer, newMark } from './mark-restored';

/** Appends what a log has after `from`, and checks that this ends where the verified reading did. */
async function copy(log: LogReader, target: EventLog, from: Position, last: Position): Promise<void> {
  let position = from;
  for await (const batch of log.read(from.number + 1)) {
    for (const stored of batch) position = decodeNext(position, stored);
    await target.append(batch);
  }
  if ((await target.last())?.hash !== last.hash)
    throw new CheckFailed('The backup changed while it was being restored');
}

async function verified(log: LogReader, seals: Position[]): Promise<Position> {
  const { fault, last } = await verify(log, seals);
  if (fault) throw new CheckFailed(`Nothing was restored. ${fault.message}`);
  return last;
}

async function restoreToFolder(log: LogReader, seals: Position[], folder: string, moved: boolean): Promise<Position> {
  const { log: file } = filesIn(folder);
  if (existsSync(file) || existsSync(`${file}-wal`)) {
    throw new UsageError(`${folder} already holds a log, which is never overwritten; give --data another folder`);
  }
  const last = await verified(log, seals);
  await writeWhole(file, async (partial) => {
    const target = new SqliteLog(partial);
    await copy(log, target, BEGINNING, last)
      .then(() => (moved ? undefined : target.markRestore(newMark())))
      .finally(() => target.close());
    // Closing moves the last entries into the file, unless the disk is full.
    if (statSync(`${partial}-wal`, { throwIfNoEntry: false })?.size)
      throw new UsageError(`${file} cannot be written whole; is the disk full?`);
  });
  forgetEarlierLog(folder);
  return last;
}

/** A server that holds the start of this very log is continued: a restore was cut short, or the market is coming back. */
async function restoreToCluster(log: LogReader, seals: Position[], place: Source, moved: boolean): Promise<Position> {
  const target = await openOnServer(place);
  try {
    const last = await verified(log, seals);
    const held = await target.last();
    if (held && (await verify(log, [held])).fault) {
      throw new UsageError(
        `There are entries in ${nameOf(place)} that the backup lacks, and none is ever overwritten; give --market another name`,
      );
    }
    if (!moved) await markOnServer(place);
    await copy(log, target, held ?? BEGINNING, last).catch((error: unknown) => {
      if (error instanceof CheckFailed || error instanceof DamagedLog) throw error;
      throw new CheckFailed(
        `${storeName(place)} stopped taking entries (${asError(error).message}); run this again to go on`,
      );
    });
    return last;
  } finally {
    await target.close();
  }
}

/** Verifies a backup or a whole export, and only then makes it a market's log. One that is `moved` has lost nothing. */
export function restore(file: string, place: Source, seals: Position[], moved = false): Promise<string> {
  if (!namesOnePlace(place)) {
    throw new UsageError('Say where the market is to go, with one of --data DIR, --eventstore URL and --postgres URL');
  }
  if (statSync(file, { throwIfNoEntry: false })?.isFIFO()) {
    throw new UsageError(`${file} is read twice, so it must be a file, not a pipe`);
  }
  return withLog({ export: file }, async (log) => {
    const last = await (place.data === undefined
      ? restoreToCluster(log, seals, place, moved)
      : restoreToFolder(log, seals, place.data, moved));
    const done = `Verified ${file} and restored it to ${nameOf(place)}: ${extent(last)}`;
    return moved ? done : `${done}\n${await adviceAfterRestore(log)}`;
  });
}
