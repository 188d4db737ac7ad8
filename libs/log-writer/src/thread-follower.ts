import type { Answered, FollowerStatus, ReadonlyStatus } from '@payapay/runtime';
import type { LogThread } from './log-thread';
import type { Task } from './messages';

/** The bytes of entries by which a follower may be behind before the log is written only at its pace. */
const MOST_BEHIND = 8_000_000;

/**
 * How the main thread reaches a follower in a thread of its own. Entries and questions reach it in order, so an answer
 * knows of every entry that has been acknowledged.
 */
export class ThreadFollower {
  readonly status: ReadonlyStatus<FollowerStatus>;
  readonly failed: Promise<Error>;
  /** The tasks that it has yet to finish, the oldest first. */
  private readonly open = new Map<Task, Promise<unknown>>();
  private behind = 0;

  constructor(private readonly thread: Pick<LogThread, 'ask' | 'stop' | 'failed' | 'followerStatus'>) {
    this.status = thread.followerStatus;
    this.failed = thread.failed;
  }

  /** The first answer comes once the follower has caught up with the log. */
  reply(query: string, question: unknown, budget?: number): Promise<Answered> {
    return this.ask({ kind: 'answer', query, question, budget }) as Promise<Answered>;
  }

  /** Hands it entries that have just been stored, packed. */
  follow(entries: Uint8Array): void {
    const size = entries.length;
    const followed = (): void => void (this.behind -= size);
    this.behind += size;
    this.ask({ kind: 'follow', entries }).then(followed, followed);
  }

  /** Has it read the log for whatever is new, at least as far as an entry. */
  readTo(last: number): void {
    this.ask({ kind: 'read', last }).catch(() => undefined);
  }

  /** Keeps the log from running away from a slow follower. It never waits for a query. */
  async keepUp(): Promise<void> {
    const [oldest] = this.open;
    if (this.behind > MOST_BEHIND && oldest && oldest[0].kind !== 'answer') await oldest[1].catch(() => undefined);
  }

  stop(): Promise<void> {
    return this.thread.stop();
  }

  private ask(task: Task): Promise<unknown> {
    const outcome = this.thread.ask(task).finally(() => this.open.delete(task));
    this.open.set(task, outcome);
    return outcome;
  }
}
