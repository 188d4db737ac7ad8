// The process that answers one inquiry, and ends.
import { FileSnapshots } from '@payapay/adapters/files';
import { explain, NotInLog, pageOfEvents, sealsIn, slipsIn, stateAt, verify } from '@payapay/audit';
import { known } from '@payapay/kernel';
import { type Entry, toJson } from '@payapay/messages';
import { asError, DamagedLog, decodeWhole } from '@payapay/runtime';
import { filesIn } from '../../assembly/folder';
import { asItStands, openStored, type StoredLog } from '../source';
import type { AuditJob, Finding } from './audit-query';

async function answer(stored: StoredLog, { source, inquiry }: AuditJob): Promise<object> {
  const log = await asItStands(stored);
  switch (inquiry.kind) {
    case 'explain': {
      const explained = await explain(log, inquiry.question, inquiry.broker);
      return { ...explained, slips: slipsIn(explained.tree) };
    }
    case 'events': {
      const length = (await stored.last())?.number ?? 0;
      const at = async (number: number): Promise<Entry> =>
        decodeWhole(known(await stored.entry(number), `entry ${number}`));
      const { items, next } = await pageOfEvents({ ...log, length, at }, inquiry.filter, inquiry.after, inquiry.limit);
      return { items, next: next?.toString() };
    }
    case 'state': {
      const { DECIDING_SERVICES } = await import('../../assembly/services.js');
      return stateAt(
        log,
        DECIDING_SERVICES.map(({ rules }) => rules),
        inquiry,
      );
    }
    case 'dayEnd': {
      const { previewDayEnd } = await import('../../preview/day-end.js');
      const snapshots = source.data === undefined ? undefined : new FileSnapshots(filesIn(source.data).snapshots);
      const preview = await previewDayEnd(stored, snapshots);
      if (!preview) throw new NotInLog('product', 'There is no day end until a product is defined');
      return preview;
    }
    case 'seals':
      return { items: await sealsIn(log) };
    case 'verify': {
      const verification = await verify(log, inquiry.seals);
      return { sound: !verification.fault, ...verification };
    }
  }
}

async function find(errand: AuditJob): Promise<Finding> {
  let stored: StoredLog | undefined;
  try {
    stored = await openStored(errand.source);
    return { json: toJson(await answer(stored, errand)) };
  } catch (error) {
    if (error instanceof NotInLog) return { problem: 'not-found', detail: error.message, field: error.field };
    if (error instanceof DamagedLog) return { problem: 'internal', detail: error.message };
    // Its words may name a path, a host or another broker's client, so they go to the operator's log alone.
    console.error(JSON.stringify({ level: 50, msg: 'An audit inquiry failed', error: asError(error).message }));
    if (stored) return { problem: 'internal', detail: "The inquiry failed; the service's log says why" };
    return { problem: 'unavailable', detail: 'The log cannot be read at the moment' };
  } finally {
    await stored?.close();
  }
}

process.once('disconnect', () => process.exit());
process.once('message', (errand: AuditJob) => void find(errand).then((finding) => process.send?.(finding)));
