import type { Reply } from '@payapay/api';
import type { Submission } from './submission';

/** One request's commands on their way through the sequencer. */
interface QueuedRequest {
  submissions: readonly Submission[];
  /** How many have entered a round. */
  entered: number;
  replies: Reply[];
  resolve(replies: Reply[]): void;
  reject(error: Error): void;
}

/** Commands in the order they came. A request's commands stay together and in order. */
export class Queue {
  /** How many commands wait for a round. */
  size = 0;
  private waiting: QueuedRequest[] = [];
  /** For each command of the round in progress, its request. */
  private inRound: QueuedRequest[] = [];

  get idle(): boolean {
    return this.size === 0 && this.inRound.length === 0;
  }

  /** Whether a round that is in progress holds commands from here. */
  get awaitsReplies(): boolean {
    return this.inRound.length > 0;
  }

  /** Resolves when the round of the last of them has ended, which may be before it is durable. */
  add(submissions: readonly Submission[]): Promise<Reply[]> {
    if (submissions.length === 0) return Promise.resolve([]);
    this.size += submissions.length;
    return new Promise((resolve, reject) =>
      this.waiting.push({ submissions, entered: 0, replies: [], resolve, reject }),
    );
  }

  peek(): Submission | undefined {
    const [request] = this.waiting;
    return request?.submissions[request.entered];
  }

  /** The command in front enters the round that is being opened. */
  take(): void {
    const [request] = this.waiting;
    if (!request) return;
    this.size -= 1;
    this.inRound.push(request);
    request.entered += 1;
    if (request.entered === request.submissions.length) this.waiting.shift();
  }

  /** The command in front needs no round: it has its reply, or its whole request is turned away. */
  settleFront(outcome: Reply | Error): void {
    const [request] = this.waiting;
    if (!request) return;
    if (outcome instanceof Error) {
      this.size -= request.submissions.length - request.entered;
      this.waiting.shift();
      return request.reject(outcome);
    }
    this.take();
    this.answer([outcome]);
  }

  /** Hands the round's replies to its commands. */
  answer(replies: readonly Reply[]): void {
    const { inRound } = this;
    this.inRound = [];
    inRound.forEach((request, index) => {
      request.replies.push(replies[index] as Reply);
      if (request.replies.length === request.submissions.length) request.resolve(request.replies);
    });
  }

  /** Turns away the requests of which nothing has entered a round, or those of them that `which` picks. */
  turnAway(error: Error, which: (first: Submission) => boolean = () => true): void {
    this.waiting = this.waiting.filter((request) => {
      if (request.entered > 0 || !which(request.submissions[0] as Submission)) return true;
      this.size -= request.submissions.length;
      request.reject(error);
      return false;
    });
  }

  /** Gives up on every request, whatever became of it. */
  abandon(error: Error): void {
    for (const request of [...this.inRound, ...this.waiting]) request.reject(error);
    [this.size, this.waiting, this.inRound] = [0, [], []];
  }
}
