// What runs in a thread that writes or follows the log. Whatever it throws ends the thread, and `LogThread` is told.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { type StoredEntry, toJson } from '@payapay/messages';
import {
  answered,
  asError,
  BadQuery,
  type CheckBudget,
  type Diagnostics,
  type EventLog,
  type Follower,
  type FollowerStatus,
  OverBudget,
  type ReadonlyStatus,
  startBudget,
  unpack,
} from '@payapay/runtime';
import { LogFeeder } from './log-feeder';
import type { Question, Task, ThreadData, ThreadMessage } from './messages';

/** A follower that can run in a thread. One that answers queries also says whether it can. */
export interface HostedFollower extends Follower {
  readonly status?: ReadonlyStatus<FollowerStatus>;
  answer?(query: string, question: unknown, now: undefined, checkBudget: CheckBudget): unknown;
  close(): Promise<unknown>;
}

const port = parentPort as MessagePort;
const send = (message: ThreadMessage): void => port.postMessage(message);
const tasks = (): AsyncIterable<[Task]> => on(port, 'message') as AsyncIterable<[Task]>;

function refuse(error: unknown): void {
  send({
    kind: 'refused',
    message: asError(error).message,
    field: error instanceof BadQuery ? error.field : undefined,
    budget: error instanceof OverBudget ? error.budget : undefined,
  });
}

const diagnostics: Diagnostics = {
  info() {},
  warn: ({ err }: { err?: unknown }, message) => send({ kind: 'warning', message, cause: asError(err).message }),
};

/** Gives the entries if they are sure to be stored. */
async function append(log: EventLog, packed: Uint8Array): Promise<StoredEntry[] | undefined> {
  const entries = unpack(packed);
  try {
    await log.append(entries);
  } catch (error) {
    return void refuse(error);
  }
  send({ kind: 'done' });
  return entries;
}

function answer(follower: HostedFollower, { query, question, budget }: Question): void {
  try {
    const result = answered(() => {
      const found = follower.answer?.(query, question, undefined, startBudget(budget));
      return found === undefined ? undefined : toJson(found);
    });
    send({ kind: 'done', result });
  } catch (error) {
    refuse(error);
  }
}

/** Writes the log and does nothing else, until the main thread says to close. */
export async function runWriterThread(): Promise<void> {
  const log = new SqliteLog((workerData as ThreadData<undefined>).file);
  for await (const [task] of tasks()) {
    if (task.kind !== 'append') break;
    await append(log, task.entries);
  }
  await log.close();
  send({ kind: 'done' });
}

/**
 * Has a follower follow the log, until the main thread says to close. The thread of one that answers no queries may
 * write the log too: it replies first, so the following overlaps with the next round.
 */
export async function runFollowerThread<Options>(
  followerOf: (options: Options, ports: { log: EventLog; diagnostics: Diagnostics }) => HostedFollower,
): Promise<void> {
  const { file, options, readOnly } = workerData as ThreadData<Options>;
  const log = new SqliteLog(file, { readOnly });
  const follower = followerOf(options, { log, diagnostics });
  const feeder = new LogFeeder(log, follower);
  const given = tasks();
  let closing = false;
  port.on('message', ({ kind }: Task) => (closing ||= kind === 'close'));
  await feeder.start(() => closing);
  follower.status?.subscribe((status) => send({ kind: 'status', status }));
  for await (const [task] of given) {
    if (task.kind === 'close') break;
    if (task.kind === 'answer') answer(follower, task);
    else if (task.kind === 'append') await feeder.follow(await append(log, task.entries));
    else {
      await (task.kind === 'read' ? feeder.readTo(task.last) : feeder.follow(unpack(task.entries)));
      send({ kind: 'done' });
    }
  }
  const summary = await follower.close();
  await log.close();
  send({ kind: 'done', result: summary });
}
