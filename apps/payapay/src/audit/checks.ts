import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { TableWriter } from '@payapay/apps/reports';
import { type Difference, recompute, turnsOf, verify } from '@payapay/audit';
import { grouped } from '@payapay/kernel';
import { type Position, sealText } from '@payapay/messages';
import { asError } from '@payapay/runtime';
import { DECIDING_SERVICES } from '../assembly/services';
import { CheckFailed, UsageError } from '../exit';
import { type Source, withLog } from './source';

export const count = (number: number, one: string, many = `${one}s`): string =>
  `${grouped(BigInt(number))} ${number === 1 ? one : many}`;

export async function verifyLog(source: Source, seals: Position[]): Promise<string> {
  const { fault, last, at, events, dayEnds, lastSeal } = await withLog(source, (log) => verify(log, seals));
  if (fault) throw new CheckFailed(fault.message);
  const sealedTo = Math.max(...seals.map(({ number }) => number));
  return [
    `The chain is whole: ${count(last.number, 'entry', 'entries')} with ${count(events, 'event')}, to ${at}`,
    `G5 holds at ${count(dayEnds, 'day end')}`,
    seals.length > 0
      ? `The log holds ${count(seals.length, 'given seal')}, so entries 1 to ${sealedTo} are as they were then`
      : 'No --seal was given: only a seal kept elsewhere exposes a log that was rewritten whole, or cut short',
    ...(lastSeal ? [`The seal of ${lastSeal.date} is ${sealText(lastSeal)}`] : []),
    `The log ends at ${sealText(last)}`,
  ].join('\n');
}

function describe({ entry, message, request, recorded, decided }: Difference): string {
  const lines = [`entry ${entry}: ${message}`];
  if (request ?? recorded) lines.push(`  recorded: ${recorded ?? 'nothing more'}`);
  if (request) lines.push(`  decided:  ${decided ?? 'nothing more'}`);
  return lines.join('\n');
}

export async function recomputeLog(source: Source): Promise<string> {
  const rules = DECIDING_SERVICES.map((service) => service.rules);
  const { turns, events, differences, first, mended, stoppedAt } = await withLog(source, (log) =>
    recompute(log, rules),
  );
  const mends = mended.map(
    ({ mend, count: times, first }) =>
      `Edition ${mend.edition} mended ${mend.rule} (${mend.summary}), which covers ${count(times, 'difference')}. ` +
      `The first is at ${describe(first)}`,
  );
  if (first) {
    const stop = stoppedAt === undefined ? '' : `; nothing after entry ${stoppedAt} could be checked`;
    const lines = [
      `The log differs from the rules at ${describe(first)}`,
      `${count(differences, 'difference')} in all${stop}`,
    ];
    throw new CheckFailed([...lines, ...mends].join('\n'));
  }
  const verdict = mends.length > 0 ? 'none differs but as a mend explains' : 'none differs';
  return [`Decided ${count(turns, 'turn')} with ${count(events, 'event')} again: ${verdict}`, ...mends].join('\n');
}

/** Tables that are there already may be the very ones under audit. */
function claim(folder: string): void {
  let taken: boolean;
  try {
    taken =
      existsSync(folder) && readdirSync(folder).some((name) => name.endsWith('.csv') || name === 'broker-reports');
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`--out ${folder} cannot be written: ${asError(error).message}`);
  }
  if (taken)
    throw new UsageError(`${folder} already holds tables, which are never overwritten; give --out another folder`);
}

export function writeTables(source: Source, folder: string): Promise<string> {
  return withLog(source, async (log) => {
    claim(folder);
    const tables = new TableWriter(folder);
    for await (const turns of turnsOf(log)) tables.follow(turns.flat());
    const { files, position } = await tables.close();
    return `Wrote ${count(files.length, 'file')} to ${folder}, from the log up to ${sealText(position)}`;
  });
}
