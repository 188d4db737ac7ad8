import { tablesFold } from '@payapay/apps/reports/following';
import { type DaySeal, explainerFold, type LogReader, sealOf } from '@payapay/audit';
import { daysBetween, type JalaliDate } from '@payapay/kernel';
import { readChain } from '@payapay/runtime';
import { Checkpoints } from './checkpoints';

/** Each of so many last days has a checkpoint. Before those, only the first day end of a month has. */
const RECENT_DAYS = 7;

const monthOf = (date: JalaliDate): string => date.slice(0, 7);

interface Folds {
  after?: DaySeal;
  explain: ReturnType<typeof explainerFold>;
  tables: ReturnType<typeof tablesFold>;
}

/** Goes on from the latest checkpoint that is whole, and removes any that are later. */
async function resume(checkpoints: Checkpoints): Promise<Folds> {
  for (const date of await checkpoints.dates()) {
    const [explain, tables] = [await checkpoints.load('explain', date), await checkpoints.load('tables', date)];
    if (explain && explain.seal.hash === tables?.seal.hash) {
      return { after: explain.seal, explain: explainerFold(explain), tables: tablesFold(tables.state) };
    }
    await checkpoints.remove(date);
  }
  return { explain: explainerFold(), tables: tablesFold() };
}

async function thinOut(checkpoints: Checkpoints): Promise<void> {
  const dates = await checkpoints.dates();
  for (const [index, date] of dates.entries()) {
    const isFirstOfMonth = monthOf(date) !== monthOf(dates[index + 1] ?? '');
    if (index >= RECENT_DAYS && !isFirstOfMonth) await checkpoints.remove(date);
  }
}

/** Brings a log's checkpoints up to a day end. It reads only what is new, and checks its chain. */
export async function keepCheckpoints(folder: string, log: LogReader, lastDayEnd: JalaliDate): Promise<void> {
  const checkpoints = new Checkpoints(folder, log);
  const { after, explain, tables } = await resume(checkpoints);
  let saved = after?.date ?? '';
  if (saved >= lastDayEnd) return;
  for await (const entries of readChain(log, after)) {
    for (const entry of entries) {
      explain.follow(entry);
      tables.follow(entry);
      const seal = sealOf(entry);
      if (!seal || (daysBetween(seal.date, lastDayEnd) >= RECENT_DAYS && monthOf(seal.date) === monthOf(saved)))
        continue;
      await checkpoints.save('explain', { seal, state: explain.state });
      await checkpoints.save('tables', { seal, state: tables.state() });
      await thinOut(checkpoints);
      saved = seal.date;
      if (saved >= lastDayEnd) return;
    }
  }
}
