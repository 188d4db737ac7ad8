// The process that the gateway starts for one audit query. It answers, and ends.
import { FileSnapshots } from '@payapay/adapters/files';
import {
  type AuditAnswer,
  type AuditJob,
  type AuditResult,
  type EventRow,
  explain,
  generalLedger,
  type LogPlace,
  NotInLog,
  pageOfEvents,
  sealsIn,
  slipsOf,
  stateAt,
  trialBalance,
  verify,
} from '@payapay/audit';
import { known } from '@payapay/kernel';
import { type Entry, toJson } from '@payapay/messages';
import { faultInPersian, groundsInPersian, inPersian, refusalInPersian } from '@payapay/persian';
import { asError, BadQuery, DamagedLog, decodeWhole, type ReadOnlyLog, upToNow } from '@payapay/runtime';
import { filesIn } from '@payapay/storage';
import { checkpointFolderOf, readFromNearest } from './checkpoints/checkpoints';
import { openStored } from './log/source';

const snapshotsAt = ({ data }: LogPlace): FileSnapshots | undefined =>
  data === undefined ? undefined : new FileSnapshots(filesIn(data).snapshots);

/** The log holds an event's sentence in English only. */
function withPersian(row: EventRow): EventRow {
  const { event } = row;
  if ('grounds' in event && event.grounds) return { ...row, messageFa: groundsInPersian(event.grounds) };
  if (event.type === 'Refused' || event.type === 'CommandRefused')
    return { ...row, messageFa: refusalInPersian(event) };
  return 'message' in event ? { ...row, messageFa: inPersian(event.message) } : row;
}

async function answer(stored: ReadOnlyLog, { place, query }: AuditJob): Promise<object> {
  const log = await upToNow(stored);
  switch (query.kind) {
    case 'explain': {
      const { question, broker } = query;
      const nearest = { folder: checkpointFolderOf(place), log, kind: 'explain', date: question.date } as const;
      const { result: explained } = await readFromNearest(nearest, (start) => explain(log, question, broker, start));
      return { ...explained, slips: slipsOf(explained) } satisfies AuditAnswer<'explain'>;
    }
    case 'events': {
      const length = (await stored.last())?.number ?? 0;
      const at = async (number: number): Promise<Entry> =>
        decodeWhole(known(await stored.entry(number), `entry ${number}`));
      const { items, next } = await pageOfEvents({ ...log, length, at }, query.filter, query.after, query.limit);
      return { items: items.map(withPersian), next: next?.toString() } satisfies AuditAnswer<'events'>;
    }
    case 'state': {
      const { DECIDING_RULES } = await import('./services/rules.js');
      return (await stateAt(log, DECIDING_RULES, query)) satisfies AuditAnswer<'state'>;
    }
    case 'dayEnd': {
      const { previewDayEnd } = await import('./preview/day-end.js');
      const preview = await previewDayEnd(stored, snapshotsAt(place));
      if (!preview) throw new NotInLog('product', 'There is no day end until a product is defined');
      return preview satisfies AuditAnswer<'dayEnd'>;
    }
    case 'priceMove': {
      const { marginCopy, previewPriceMove } = await import('./preview/price-move.js');
      const own = place.snapshots === undefined ? undefined : new FileSnapshots(place.snapshots);
      return previewPriceMove(stored, marginCopy({ own, markets: snapshotsAt(place) }), query);
    }
    case 'balances':
      return trialBalance(log, query);
    case 'ledger':
      return generalLedger(log, query);
    case 'seals':
      return { items: await sealsIn(log) } satisfies AuditAnswer<'seals'>;
    case 'verify': {
      const { fault, ...found } = await verify(log, query.seals);
      const worded = fault && { ...fault, messageFa: faultInPersian(fault.message) };
      return { sound: !fault, ...found, fault: worded } satisfies AuditAnswer<'verify'>;
    }
  }
}

async function find(job: AuditJob): Promise<AuditResult> {
  let stored: ReadOnlyLog | undefined;
  try {
    stored = await openStored(job.place);
    return { json: Buffer.from(toJson(await answer(stored, job))) };
  } catch (error) {
    if (error instanceof NotInLog) return { problem: 'not-found', detail: error.message, field: error.field };
    if (error instanceof BadQuery) return { problem: 'malformed', detail: error.message, field: error.field };
    if (error instanceof DamagedLog) return { problem: 'internal', detail: error.message, field: 'log' };
    // Its words may name a path, a host or another broker's client, so they go to the operator's log alone.
    console.error(JSON.stringify({ level: 50, msg: 'An audit inquiry failed', error: asError(error).message }));
    if (stored) return { problem: 'internal', detail: "The inquiry failed; the service's log says why" };
    return { problem: 'unavailable', detail: 'The log cannot be read at the moment' };
  } finally {
    await stored?.close();
  }
}

process.once('disconnect', () => process.exit());
process.once('message', (job: AuditJob) => void find(job).then((result) => process.send?.(result)));
