import type { FollowerStatus, ReadonlyStatus } from '@payapay/runtime';
import type { WriterThread } from './writer-thread';

/** How the main thread reaches the follower that runs in the log writer's thread: reports, or a run's tables. */
export class ThreadFollower {
  readonly status: ReadonlyStatus<FollowerStatus>;

  constructor(private readonly thread: WriterThread) {
    this.status = thread.followerStatus;
  }

  /** The first answer comes once the follower has caught up with the log. */
  answer(query: string, question: unknown): Promise<unknown> {
    return this.thread.ask({ kind: 'answer', query, question });
  }

  /** Gives what the follower's own `close` does. The log takes no entry after it. */
  close(): Promise<unknown> {
    return this.thread.finish();
  }
}
