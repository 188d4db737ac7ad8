import type { Reply } from '@payapay/api';
import { type BrokerId, ensure, MINUTE, type Moment, SECOND } from '@payapay/kernel';
import { quotaOf } from '@payapay/reference';
import type { Service } from '@payapay/runtime';
import { knownOrderId, type UsedNames } from '../rules/order-names';
import type { GatewayState } from '../rules/state';
import { isCancel, OverQuota, type Submission } from './submission';

interface Allowance {
  /** Refusals that count against the broker as of `at`. They wear off steadily, a quota's worth in a minute. */
  refusals: number;
  at: Moment;
  /** Its requests that are under way and hold more than cancels. */
  placing: number;
}

const refusedSidesIn = (replies: readonly Reply[]): number =>
  replies.reduce(
    (sum, reply) => sum + (reply.accepted ? (reply.quotes?.filter((side) => !side.accepted).length ?? 0) : 0),
    0,
  );

/**
 * A refusal costs a broker nothing and stays in the log for ever. So a broker that is over its quota of them (H9) is
 * turned away, with nothing logged, until enough have worn off. Its cancels still pass.
 */
export class RefusalLimit {
  private readonly allowances = new Map<BrokerId, Allowance>();

  constructor(
    private readonly gateway: Service<GatewayState>,
    private readonly used: UsedNames,
    private readonly wallClock: () => Moment,
  ) {}

  /** Sends one request, unless its broker is over the quota, and counts the refusals among its replies. */
  async within(submissions: readonly Submission[], send: () => Promise<Reply[]>): Promise<Reply[]> {
    const broker = submissions[0]?.caller.broker;
    if (broker === undefined) return send();
    const most = quotaOf(this.gateway.state.reference, broker, 'mostRefusals');
    if (most === Infinity) return send();

    const allowance = this.allowanceOf(broker, most);
    const placing = submissions.every(isCancel) ? 0 : 1;
    if (allowance.refusals > most - 1 && (placing > 0 || !this.mayCancel(submissions, allowance)))
      throw new OverQuota(most, Math.ceil(((allowance.refusals + 1 - most) * MINUTE) / most / SECOND));
    allowance.placing += placing;
    try {
      const replies = await send();
      const counted = submissions.filter((each, index) => !replies[index]?.accepted && !this.namesOwnOrders(each));
      this.allowanceOf(broker, most).refusals += counted.length + refusedSidesIn(replies);
      return replies;
    } finally {
      allowance.placing -= placing;
    }
  }

  private allowanceOf(broker: BrokerId, most: number): Allowance {
    const now = this.wallClock();
    const allowance = ensure(this.allowances, broker, () => ({ refusals: 0, at: now, placing: 0 }));
    allowance.refusals = Math.max(0, allowance.refusals - (Math.max(0, now - allowance.at) * most) / MINUTE);
    allowance.at = now;
    return allowance;
  }

  /** Whether any of these cancels may find an order. One that is unknown now may be on its way. */
  private mayCancel(cancels: readonly Submission[], { placing }: Allowance): boolean {
    return placing > 0 || cancels.some((cancel) => this.namesOwnOrders(cancel));
  }

  /** Whether it is a cancel of what the broker has placed. Such a one may come too late in the usual course of trading. */
  private namesOwnOrders({ command, caller }: Submission): boolean {
    if (command.type !== 'CancelOrder') return isCancel({ command, caller });
    return typeof knownOrderId(this.gateway.state, this.used, caller, command.order) === 'string';
  }
}
