import { type Difference, recompute, type Verification, verify } from '@payapay/audit';
import { CheckFailed, counted } from '@payapay/cli';
import { grouped } from '@payapay/kernel';
import { type Position, sealText } from '@payapay/messages';
import { type Source, withLog } from '../log/source';
import { DECIDING_RULES } from '../services/rules';

function overdraftText({ entry, edition, by, lowest }: NonNullable<Verification['overdrawn']>): string {
  const why =
    by === 'EntryReversed'
      ? 'a reversal, which S6 allows'
      : `a withdrawal that edition ${edition} of the rules allowed`;
  return `The bank went below 0 at entry ${entry}, by ${why}. At its lowest it stood at ${grouped(lowest)}`;
}

export async function verifyLog(source: Source, seals: Position[]): Promise<string> {
  const { fault, last, at, events, dayEnds, lastSeal, overdrawn } = await withLog(source, (log) => verify(log, seals));
  if (fault) throw new CheckFailed(fault.message);
  const sealedTo = Math.max(...seals.map(({ number }) => number));
  return [
    `The chain is whole: ${counted(last.number, 'entry', 'entries')} with ${counted(events, 'event')}, to ${at}`,
    `G5 holds at ${counted(dayEnds, 'day end')}`,
    ...(overdrawn ? [overdraftText(overdrawn)] : []),
    seals.length > 0
      ? `The log holds ${counted(seals.length, 'given seal')}, so entries 1 to ${sealedTo} are as they were then`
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
  const { turns, events, leftOut, differences, first, covered, stoppedAt } = await withLog(source, (log) =>
    recompute(log, DECIDING_RULES),
  );
  const changes = covered.map(
    ({ change, count, first }) =>
      `Edition ${change.edition} changed ${change.rule} (${change.summary}), which covers ${counted(count, 'difference')}. ` +
      `The first is at ${describe(first)}`,
  );
  if (first) {
    const stop = stoppedAt === undefined ? '' : `; nothing after entry ${stoppedAt} could be checked`;
    const lines = [
      `The log differs from the rules at ${describe(first)}`,
      `${counted(differences, 'difference')} in all${stop}`,
    ];
    throw new CheckFailed([...lines, ...changes].join('\n'));
  }
  const verdict = changes.length > 0 ? 'none differs but as a rule change explains' : 'none differs';
  const lines = [`Decided ${counted(turns, 'turn')} with ${counted(events, 'event')} again: ${verdict}`, ...changes];
  if (leftOut > 0) lines.push(`Left out ${counted(leftOut, 'event')} that only a later edition of the rules writes`);
  return lines.join('\n');
}
