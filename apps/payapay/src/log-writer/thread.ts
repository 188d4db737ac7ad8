// The log writer's own thread. Whatever it throws ends it, and `LogWriter` hears of that.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { ReportsService, TableWriter } from '@payapay/apps/reports/following';
import { asError, type Diagnostics } from '@payapay/runtime';
import { type Assignment, type Note, type Task, unpack } from './messages';
import { Reading } from './reading';

/** Reports rebuild themselves after a fault, and say nothing when they are done. */
const LOOK_EVERY_MS = 200;
/** Entries are parsed and followed so many at a time, so that they die young. */
const AT_ONCE = 128;

const port = parentPort as MessagePort;
const assignment = workerData as Assignment;
const tell = (note: Note): void => port.postMessage(note);

function refuse(error: unknown): void {
  const { name, message } = asError(error);
  tell({ kind: 'refused', name, message });
}

const diagnostics: Diagnostics = {
  info() {},
  warn: ({ err }: { err?: unknown }, message) => tell({ kind: 'warning', message, cause: asError(err).message }),
};

const log = new SqliteLog(assignment.log);
const follower =
  'tables' in assignment
    ? new TableWriter(assignment.tables)
    : new ReportsService(assignment.reports, { log, diagnostics });
const reports = follower instanceof ReportsService ? follower : undefined;
const reading = new Reading(log, follower);

let told: string | undefined = 'nothing yet';

function tellStanding(): void {
  const stalledBy = reports?.stalledBy?.message;
  if (stalledBy !== told) tell({ kind: 'standing', stalledBy: (told = stalledBy) });
}

/** The reply goes before the following, which then overlaps with the next round. */
async function append(packed: string): Promise<void> {
  const entries = unpack(packed);
  try {
    await log.append(entries);
  } catch (error) {
    refuse(error);
    return reading.catchUp(); // It may have landed all the same.
  }
  tell({ kind: 'done' });
  if (entries[0] && !reading.isJustBefore(entries[0])) return reading.catchUp();
  for (let first = 0; first < entries.length; first += AT_ONCE) reading.follow(entries.slice(first, first + AT_ONCE));
}

function answer(query: string, question: unknown): void {
  try {
    const found = reports?.answer(query, question);
    tell({ kind: 'done', result: found });
  } catch (error) {
    tellStanding();
    refuse(error);
  }
}

async function work(): Promise<void> {
  const tasks = on(port, 'message') as AsyncIterable<[Task]>;
  let closing = false;
  port.on('message', ({ kind }: Task) => (closing ||= kind === 'close'));
  await reading.start(() => closing);
  tellStanding();
  setInterval(tellStanding, LOOK_EVERY_MS).unref();
  for await (const [task] of tasks) {
    if (task.kind === 'append') await append(task.entries);
    else if (task.kind === 'answer') answer(task.query, task.question);
    else break;
  }
  const summary = await follower.close();
  await log.close();
  tell({ kind: 'done', result: summary });
}

void work();
