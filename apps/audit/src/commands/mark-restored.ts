import { SqliteLog } from '@payapay/adapters/sqlite';
import { markRestoreAt } from '@payapay/adapters/stores';
import type { LogPlace, LogReader } from '@payapay/audit';
import { UsageError } from '@payapay/cli';
import type { Event } from '@payapay/messages';
import { DEFAULT_MARKET, readChain } from '@payapay/runtime';
import { filesIn, lockFolder } from '@payapay/storage';
import { nameOf, namesOnePlace, withLog } from '../log/source';

/**
 * The `seq` from which feeds go on after a restore: the time, in microseconds. No feed grows by a million messages a
 * second, so it is above all that a lost history can have used, also if the same backup has been restored before.
 */
export const newMark = (): number => Date.now() * 1000;

export const markOnServer = ({ market = DEFAULT_MARKET, ...store }: LogPlace): Promise<void> =>
  markRestoreAt(store, market, newMark());

async function markFolder(folder: string): Promise<void> {
  const unlock = lockFolder(folder);
  try {
    const log = new SqliteLog(filesIn(folder).log);
    await log.markRestore(newMark()).finally(() => log.close());
  } finally {
    unlock();
  }
}

async function liveKeysIn(log: LogReader): Promise<Event<'KeyIssued'>[]> {
  const keys = new Map<string, Event<'KeyIssued'>>();
  for await (const entries of readChain(log)) {
    for (const event of entries.flatMap(({ events }) => events)) {
      if (event.type === 'KeyIssued') keys.set(event.name, event);
      else if (event.type === 'KeyRevoked') keys.delete(event.name);
    }
  }
  return [...keys.values()];
}

/** What an operator must know of a log that has gone back. It cannot say which keys were revoked in the part that is lost. */
export async function adviceAfterRestore(log: LogReader): Promise<string> {
  const keys = (await liveKeysIn(log)).map(
    ({ name, role, broker }) => `  ${name} (${[role, broker ?? []].flat().join(' ')})`,
  );
  const warning =
    'Warning: these keys work, even if they were revoked after the backup. Revoke those again before others can reach the market.';
  return [
    'At its next start the market tells every feed of the restore. See "Restoring" in docs/backups.md.',
    ...(keys.length > 0 ? [warning, ...keys] : []),
  ].join('\n');
}

/** For a log that was put back by other means than `restore`, such as a copy of a disk or of a database. */
export async function markRestored(place: LogPlace): Promise<string> {
  if (!namesOnePlace(place)) {
    throw new UsageError('Say where the market is, with one of --data DIR, --eventstore URL and --postgres URL');
  }
  const advice = await withLog(place, adviceAfterRestore);
  await (place.data === undefined ? markOnServer(place) : markFolder(place.data));
  return `Marked ${nameOf(place)} as restored\n${advice}`;
}
