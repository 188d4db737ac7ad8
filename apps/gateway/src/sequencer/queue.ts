import type { Reply } from '@payapay/api';
import type { Submission } from './submission';

/** One request's commands on their way through the sequencer. */
interface Ticket {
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
  private waiting: Ticket[] = [];
  /** For each command of the round in progress, its ticket. */
  private playing: Ticket[] = [];

  get idle(): boolean {
    return this.size === 0 && this.playing.length === 0;
  }

  /** Whether a round that is in progress holds commands from here. */
  get awaitsReplies(): boolean {
    return this.playing.length > 0;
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
    const [ticket] = this.waiting;
    return ticket?.submissions[ticket.entered];
  }

  /** The command in front enters the round that is being opened. */
  take(): void {
    const [ticket] = this.waiting;
    if (!ticket) return;
    this.size -= 1;
    this.playing.push(ticket);
    if (++ticket.entered === ticket.submissions.length) this.waiting.shift();
  }

  /** The command in front needs no round: it has its reply, or its whole request is turned away. */
  settleFront(outcome: Reply | Error): void {
    const [ticket] = this.waiting;
    if (!ticket) return;
    if (outcome instanceof Error) {
      this.size -= ticket.submissions.length - ticket.entered;
      this.waiting.shift();
      return ticket.reject(outcome);
    }
    this.take();
    this.answer([outcome]);
  }

  /** Hands the round's replies to its commands. */
  answer(replies: readonly Reply[]): void {
    const { playing } = this;
    this.playing = [];
    playing.forEach((ticket, index) => {
      if (ticket.replies.push(replies[index] as Reply) === ticket.submissions.length) ticket.resolve(ticket.replies);
    });
  }

  /** Turns away the requests of which nothing has entered a round, or those of them that `which` picks. */
  turnAway(error: Error, which: (first: Submission) => boolean = () => true): void {
    this.waiting = this.waiting.filter((ticket) => {
      if (ticket.entered > 0 || !which(ticket.submissions[0] as Submission)) return true;
      this.size -= ticket.submissions.length;
      ticket.reject(error);
      return false;
    });
  }

  /** Gives up on every request, whatever became of it. */
  abandon(error: Error): void {
    for (const ticket of [...this.playing, ...this.waiting]) ticket.reject(error);
    [this.size, this.waiting, this.playing] = [0, [], []];
  }
}
