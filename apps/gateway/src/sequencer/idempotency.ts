import type { Reply } from '@payapay/api';
import type { Register } from './register';
import { IdempotencyConflict, type Submission } from './submission';

type Send = (submissions: readonly Submission[]) => Promise<Reply[]>;

const conflictOver = (key: string): Error =>
  new IdempotencyConflict(`The Idempotency-Key ${key} was first used with another body`);

/** Gives a request that is repeated under its idempotency key its first answer, and sends only what has none. */
export class IdempotencyGuard {
  private readonly inProgress = new Map<string, { digest: string; replies: Promise<Reply[]> }>();

  constructor(private readonly register: Register) {}

  async once(submissions: readonly Submission[], send: Send): Promise<Reply[]> {
    const [first] = submissions;
    if (!first?.idempotency) return send(submissions);
    const { key, digest } = first.idempotency;
    const name = `${first.caller.name}\n${key}`;
    const earlier = this.inProgress.get(name) ?? this.register.firstAnswer(first.caller.name, first.idempotency);
    if (earlier && earlier.digest !== digest) throw conflictOver(key);
    if (earlier && 'replies' in earlier) return earlier.replies;
    const answered = earlier ? this.answered(submissions) : [];
    const replies = send(submissions.slice(answered.length)).then((rest) => [...answered, ...rest]);
    this.inProgress.set(name, { digest, replies });
    try {
      return await replies;
    } finally {
      this.inProgress.delete(name);
    }
  }

  /**
   * What has become of a command under its key. It is asked again as the command leaves the queue, since a round that
   * an earlier gateway opened for it may have ended meanwhile.
   */
  outcomeOf({ caller, idempotency }: Submission): Reply | Error | undefined {
    const answer = idempotency && this.register.firstAnswer(caller.name, idempotency);
    if (!answer) return undefined;
    return answer.digest === idempotency.digest ? answer.reply : conflictOver(idempotency.key);
  }

  /** A crash may have come between two rounds of one request, so that only its first commands have answers. */
  private answered(submissions: readonly Submission[]): Reply[] {
    const replies: Reply[] = [];
    for (const { caller, idempotency } of submissions) {
      const answer = idempotency && this.register.firstAnswer(caller.name, idempotency);
      if (!answer) break;
      replies.push(answer.reply);
    }
    return replies;
  }
}
