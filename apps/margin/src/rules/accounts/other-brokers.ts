import type { AccountId, BrokerId, Moment, OrderId } from '@payapay/kernel';
import { type Decision, type Event, type Folds, marginTexts } from '@payapay/messages';
import { isProtected } from '@payapay/reference';
import { alert } from '../collateral/alerts';
import type { MarginState } from '../state';
import { accountOf } from '../state/accounts';
import { openOrder } from '../state/orders';

/** The rules that look past an account's own broker: a client's kind, limits and debts, the market's limit and the bank. */
const SPANNING_RULES: ReadonlySet<string> = new Set(['G6', 'R3', 'S5', 'S6']);

/** A broker's refusals between two day ends that raise an alert. A search for one position by halving takes about five. */
const ALERT_AT: ReadonlySet<number> = new Set([3, 30, 300, 3000]);

/** The state in which those rules count only one broker's accounts. It is for deciding, and is never folded into. */
export const seenBy = (state: MarginState, broker: BrokerId): MarginState => ({ ...state, onlyBroker: broker });

type Request = { broker: BrokerId } | { account: AccountId } | { order: OrderId };

function brokerBehind(state: MarginState, request: Request): BrokerId | undefined {
  if ('broker' in request) return request.broker;
  if ('account' in request) return accountOf(state, request.account).broker.id;
  return openOrder(state, request.order)?.holding.account.broker.id;
}

/**
 * H7: a command is refused for what other brokers' accounts hold only if nothing of its own broker's would refuse it.
 * So an empty account learns nothing. Such refusals are counted, and the operator is alerted when they repeat.
 */
export const ownGroundsFirst =
  <Asked extends Request>(decide: (state: MarginState, request: Asked, now: Moment) => Decision) =>
  (state: MarginState, request: Asked, now: Moment): Decision => {
    if (!isProtected(state.reference, 'fundsBeforeLimits')) return decide(state, request, now);
    const events = [...decide(state, request, now)];
    const [refusal] = events;
    if (refusal?.type !== 'Refused' || !SPANNING_RULES.has(refusal.rule)) return events;
    const broker = brokerBehind(state, request);
    if (broker === undefined) return events;
    const [own] = decide(seenBy(state, broker), request, now);
    return own?.type === 'Refused' ? [own] : counted(state, broker, refusal);
  };

function counted({ probes }: MarginState, broker: BrokerId, refusal: Event<'Refused'>): Decision {
  const count = (probes.get(broker) ?? 0) + 1;
  const alerts = ALERT_AT.has(count) ? [alert('probing', marginTexts.probing({ broker, count }), broker)] : [];
  return [{ ...refusal, broker }, ...alerts];
}

function countProbe({ probes }: MarginState, { broker }: { broker?: BrokerId }): void {
  if (broker !== undefined) probes.set(broker, (probes.get(broker) ?? 0) + 1);
}

export const probeFolds: Folds<MarginState> = {
  Refused: countProbe,
  QuoteRefused: countProbe,
  DayEnded: ({ probes }) => probes.clear(),
};
