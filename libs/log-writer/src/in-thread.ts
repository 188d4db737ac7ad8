// The log writer's own thread. Whatever it throws ends it, and `WriterThread` is told.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { SqliteLog } from '@payapay/adapters/sqlite';
import {
  asError,
  BadQuery,
  type Diagnostics,
  type EventLog,
  type Follower,
  type FollowerStatus,
  type ReadonlyStatus,
} from '@payapay/runtime';
import { LogFeeder } from './log-feeder';
import { type Task, type ThreadData, type ThreadMessage, unpack } from './messages';

/** A follower that can run in the thread. One that answers queries also says whether it can. */
export interface HostedFollower extends Follower {
  readonly status?: ReadonlyStatus<FollowerStatus>;
  answer?(query: string, question: unknown): unknown;
  close(): Promise<unknown>;
}

/** Entries are parsed and followed so many at a time, so that the young generation's collector frees them. */
const AT_ONCE = 128;

const port = parentPort as MessagePort;
const send = (message: ThreadMessage): void => port.postMessage(message);

function refuse(error: unknown): void {
  send({
    kind: 'refused',
    message: asError(error).message,
    field: error instanceof BadQuery ? error.field : undefined,
  });
}

const diagnostics: Diagnostics = {
  info() {},
  warn: ({ err }: { err?: unknown }, message) => send({ kind: 'warning', message, cause: asError(err).message }),
};

/** The reply goes before the following, which then overlaps with the next round. */
async function append(log: EventLog, feeder: LogFeeder, packed: string): Promise<void> {
  const entries = unpack(packed);
  try {
    await log.append(entries);
  } catch (error) {
    refuse(error);
    return feeder.catchUp(); // It may have landed all the same.
  }
  send({ kind: 'done' });
  if (entries[0] && !feeder.isJustBefore(entries[0])) return feeder.catchUp();
  for (let first = 0; first < entries.length; first += AT_ONCE) feeder.follow(entries.slice(first, first + AT_ONCE));
}

function answer(follower: HostedFollower, query: string, question: unknown): void {
  try {
    send({ kind: 'done', result: follower.answer?.(query, question) });
  } catch (error) {
    refuse(error);
  }
}

/** Writes the log, and has a follower follow it, until the main thread says to close. */
export async function runWriterThread<Options>(
  followerOf: (options: Options, ports: { log: EventLog; diagnostics: Diagnostics }) => HostedFollower,
): Promise<void> {
  const { file, options } = workerData as ThreadData<Options>;
  const log = new SqliteLog(file);
  const follower = followerOf(options, { log, diagnostics });
  const feeder = new LogFeeder(log, follower);
  const tasks = on(port, 'message') as AsyncIterable<[Task]>;
  let closing = false;
  port.on('message', ({ kind }: Task) => (closing ||= kind === 'close'));
  await feeder.start(() => closing);
  follower.status?.subscribe((status) => send({ kind: 'status', status }));
  for await (const [task] of tasks) {
    if (task.kind === 'append') await append(log, feeder, task.entries);
    else if (task.kind === 'answer') answer(follower, task.query, task.question);
    else break;
  }
  const summary = await follower.close();
  await log.close();
  send({ kind: 'done', result: summary });
}
