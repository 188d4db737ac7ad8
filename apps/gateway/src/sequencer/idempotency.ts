import type { Reply } from '@payapay/api';
import type { Idempotency } from '@payapay/messages';
import type { Service } from '@payapay/runtime';
import { holderOf, isOutOfReach, mayShareAnswer, succeeds } from '../rules/retries';
import type { GatewayState } from '../rules/state';
import type { MarketClock } from './market-clock';
import type { KeyUse, Register } from './register';
import { IdempotencyConflict, type Submission } from './submission';

type Send = (submissions: readonly Submission[]) => Promise<Reply[]>;
type InProgress = KeyUse & { replies: Promise<Reply[]> };

const conflictOver = (key: string): Error =>
  new IdempotencyConflict(`The Idempotency-Key ${key} was first used with another body`);

/**
 * Gives a request that is repeated under its idempotency key its first answer, and sends only what has none. The repeat
 * may come with another API key of the same broker, or of the operator, as it does after a rotation.
 */
export class IdempotencyGuard {
  /** By holder and idempotency key. */
  private readonly inProgress = new Map<string, InProgress[]>();

  constructor(
    private readonly gateway: Service<GatewayState>,
    private readonly register: Register,
    private readonly clock: MarketClock,
  ) {}

  async once(submissions: readonly Submission[], send: Send): Promise<Reply[]> {
    const [first] = submissions;
    if (!first?.idempotency) return send(submissions);
    const [by, { key, digest }] = [first.caller.name, first.idempotency];
    const name = `${holderOf(this.gateway.state, by)}\n${key}`;
    const others = this.inProgress.get(name) ?? [];
    const own = others.find((each) => each.by === by);
    if (own && own.digest !== digest) throw conflictOver(key);
    if (own) return own.replies;
    const twin = others.find((each) => each.digest === digest);
    if (twin) {
      // Its replies may not be this key's to see, so they are looked up like any others once they are in.
      await Promise.allSettled([twin.replies]);
      return this.once(submissions, send);
    }
    const answered = this.answered(submissions);
    const replies = send(submissions.slice(answered.length)).then((rest) => [...answered, ...rest]);
    this.inProgress.set(name, [...others, { by, digest, replies }]);
    try {
      return await replies;
    } finally {
      const left = this.inProgress.get(name)?.filter((each) => each.by !== by) ?? [];
      if (left.length > 0) this.inProgress.set(name, left);
      else this.inProgress.delete(name);
    }
  }

  /**
   * What has become of a command under its key. It is asked again as the command leaves the queue, since a round that
   * an earlier gateway opened for it may have ended meanwhile.
   */
  outcomeOf(submission: Submission): Reply | Error | undefined {
    const { caller, idempotency } = submission;
    if (!idempotency) return undefined;
    const uses = this.register.usesOf(caller.name, idempotency.key);
    if (uses.length === 0) return undefined;
    const own = uses.find(({ by }) => by === caller.name);
    if (own && own.digest !== idempotency.digest) return conflictOver(idempotency.key);
    const reply = own && this.register.firstAnswer(caller.name, idempotency);
    return reply ?? this.outcomeUnderOthers(submission, idempotency, uses);
  }

  /**
   * Two API keys that are in use side by side may have chosen one idempotency key for different requests, and both are
   * taken. Another body is a conflict only for the successor of a key that has ended.
   */
  private outcomeUnderOthers(
    { caller, command }: Submission,
    idempotency: Idempotency,
    uses: readonly KeyUse[],
  ): Reply | Error | undefined {
    const { state } = this.gateway;
    const screening = { state, used: this.register, caller };
    const alike = uses.filter(({ digest }) => digest === idempotency.digest);
    if (alike.length === 0)
      return uses.some(({ by }) => succeeds(screening, by, this.clock.unheld))
        ? conflictOver(idempotency.key)
        : undefined;
    for (const { by } of alike) {
      const reply = by === caller.name ? undefined : this.register.firstAnswer(by, idempotency);
      if (!reply || (!reply.accepted && isOutOfReach(state, by, reply.reason))) continue;
      return mayShareAnswer(screening, command) ? reply : undefined;
    }
    return undefined;
  }

  /** A crash may have come between two rounds of one request, so that only its first commands have answers. */
  private answered(submissions: readonly Submission[]): Reply[] {
    const replies: Reply[] = [];
    for (const submission of submissions) {
      const outcome = this.outcomeOf(submission);
      if (outcome instanceof Error) throw outcome;
      if (!outcome) break;
      replies.push(outcome);
    }
    return replies;
  }
}
