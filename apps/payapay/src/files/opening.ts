import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { CheckFailed, counted, UsageError } from '@payapay/cli';
import {
  bytesOf,
  jsonOf,
  OPENING_READERS,
  type OpeningCommand,
  openingCommands,
  type Remote,
  type Reply,
  sendOpeningCommand,
  type SheetOptions,
} from '@payapay/import';
import { type JalaliDate, type Moment, printable, type Rials } from '@payapay/kernel';
import type { OpeningKind, OpeningRow, OpeningState } from '@payapay/messages';
import { rowsOf, withRemote } from './failures';

export interface OpeningFlags extends SheetOptions {
  date: JalaliDate;
  bankBalance: Rials;
  brokers: string;
  accounts: string;
  books?: string;
  prices?: string;
  units?: string;
  positions?: string;
  url?: string;
  at?: Moment;
}

const NOT_LOADED = 'nothing was loaded';

async function readOpening(flags: OpeningFlags): Promise<OpeningState> {
  async function rowsIn<Kind extends OpeningKind>(kind: Kind, file?: string): Promise<OpeningRow<Kind>[]> {
    if (file === undefined) return [];
    const reading = bytesOf(file).then((bytes) => OPENING_READERS[kind](bytes, flags.date, flags));
    const rows = await rowsOf(file, reading, NOT_LOADED);
    // An export that came out empty would pass every check, since no longs equal no shorts.
    if (rows.length === 0) throw new UsageError(`${file} has no rows to load, so ${NOT_LOADED}`);
    return rows;
  }
  return {
    brokers: await rowsIn('brokers', flags.brokers),
    books: await rowsIn('books', flags.books),
    prices: await rowsIn('prices', flags.prices),
    accounts: await rowsIn('accounts', flags.accounts),
    units: await rowsIn('units', flags.units),
    lots: await rowsIn('lots', flags.positions),
  };
}

const abandon = (remote: Remote): Promise<Reply> =>
  sendOpeningCommand(remote, { type: 'AbandonOpening' }, randomUUID());

/** Gives the number of the approval that the commit waits for, if it does. A load that is refused is abandoned. */
async function send(remote: Remote, commands: Iterable<OpeningCommand>, load: string): Promise<number | undefined> {
  let [accepted, approval]: [number, number?] = [0];
  for (const command of commands) {
    const reply = await sendOpeningCommand(remote, command, `${load}-${accepted}`);
    if (!reply.accepted) {
      // If even its first part is refused, what is staged is another's.
      if (accepted > 0) await abandon(remote);
      throw new CheckFailed(printable(`${reply.message}. Nothing was loaded.`));
    }
    accepted += 1;
    approval = reply.approval;
  }
  return approval;
}

export async function loadOpening(flags: OpeningFlags): Promise<void> {
  const { date, bankBalance, url, at } = flags;
  const state = await readOpening(flags);
  const load = url === undefined ? 'opening' : `opening-${randomUUID().slice(0, 8)}`;
  const commands = openingCommands(state, { load, date, bankBalance });
  if (url === undefined) {
    for (const command of commands) {
      if (!process.stdout.write(`${jsonOf({ at, command })}\n`)) await once(process.stdout, 'drain');
    }
    return;
  }
  const advice = (): string =>
    '\nUnless the market now has its accounts, run `payapay opening abandon` and load again.';
  const approval = await withRemote(url, (remote) => send(remote, commands, load), advice);
  const { brokers, accounts, lots } = state;
  const what = `${counted(brokers.length, 'broker')}, ${counted(accounts.length, 'account')} and ${counted(lots.length, 'lot')}`;
  console.log(
    approval === undefined
      ? `Committed ${what}, as ${load}.`
      : `Staged and checked ${what}, as ${load}. Approval ${approval}, from another operator key, commits the whole.`,
  );
}

export async function abandonOpening(url: string): Promise<void> {
  const reply = await withRemote(url, abandon);
  if (!reply.accepted) throw new CheckFailed(printable(reply.message));
  console.log('Nothing is staged now.');
}
