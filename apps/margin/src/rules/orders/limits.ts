import { max, min, type Quantity, timesDown } from '@payapay/kernel';
import { type LimitHolder, marginTexts, type PositionLimit, refused, type Refused } from '@payapay/messages';
import { type Contract, isOption } from '@payapay/reference';
import { countedSide, totalsOfClient, worstPosition } from '../positions/limit-groups';
import { directionOf, type Holding } from '../state/positions';
import type { MarginState } from '../state';
import type { ProposedOrder } from '../state/orders';

/**
 * Whether a contract's lower limits have begun, as they do on its readiness day (R3). That day may be moved by a
 * holiday (G3), but this is asked only on trading days, when the moved day has come exactly if the listed one has.
 */
export const hasSteppedDown = ({ reference }: MarginState, { product, listing }: Contract): boolean =>
  product.terms.limits?.stepDown !== undefined &&
  listing.readinessDay !== undefined &&
  listing.readinessDay <= reference.today;

/** A limit with a share is the larger of its count and that share of the open interest, rounded down. */
function contractsIn(limit: PositionLimit | undefined, openInterest: Quantity): Quantity | undefined {
  return limit?.share === undefined ? limit?.contracts : max(limit.contracts, timesDown(openInterest, limit.share));
}

/** R3 (IME 26, TSE 25, NRG 26): the limit in force, or M12's if that is lower. */
export function limitOf(state: MarginState, contract: Contract, holder: LimitHolder): Quantity | undefined {
  const group = state.limitGroups.get(contract);
  return group && limitAt(state, contract, holder, group.openInterest);
}

/** The same at a given open interest, and so also for a contract that has expired. */
export function limitAt(
  state: MarginState,
  contract: Contract,
  holder: LimitHolder,
  openInterest: Quantity,
): Quantity | undefined {
  const { terms, measures } = contract.product;
  const steppedDown = hasSteppedDown(state, contract) ? terms.limits?.stepDown?.[holder] : undefined;
  const usual = contractsIn(steppedDown ?? terms.limits?.[holder], openInterest);
  const lowered = contractsIn(measures.limits?.[holder], openInterest);
  return usual === undefined || lowered === undefined ? (usual ?? lowered) : min(usual, lowered);
}

/**
 * If all open orders on its side filled, this order must leave the client, the broker and the market within their
 * limits (R3, O6). Under a limit of 5, an account that is long 3 and bids for 1 can bid for 1 more.
 * A client's total and the market's span brokers, so a refusal gives only the figures of the account's own broker.
 */
export function limitRefusal(state: MarginState, holding: Holding, order: ProposedOrder): Refused | undefined {
  const { contract, account } = holding;
  const group = state.limitGroups.get(contract);
  if (!group) return undefined;
  const direction = directionOf(order.side);
  const side = countedSide(contract, direction);
  const worst = worstPosition(holding, direction, order.open - (order.replaces?.open ?? 0n));
  const added = worst - worstPosition(holding, direction);

  const breach = (holder: LimitHolder, total: Quantity): Refused | undefined => {
    const limit = limitAt(state, contract, holder, group.openInterest);
    if (limit === undefined || total <= limit) return undefined;
    const breached = { symbol: contract.symbol, limit, side: direction };
    if (holder === 'broker') {
      const text = isOption(contract) ? marginTexts.brokerSeriesLimit : marginTexts.brokerLimit;
      return refused('positionLimit', 'R3', text({ ...breached, total }));
    }
    const text = isOption(contract) ? marginTexts.seriesLimit : marginTexts.positionLimit;
    const whose = holder === 'market' ? 'market' : 'client';
    return refused('positionLimit', 'R3', text({ ...breached, whose, account: account.id, total: worst }));
  };
  const own = group.brokers.get(account.broker.id);
  const onlyAt = state.onlyBroker === undefined ? undefined : account.broker.id;
  const market = onlyAt === undefined ? group.market : own;
  return (
    breach(account.kind, (totalsOfClient(group, account.client, onlyAt)?.[side] ?? 0n) + added) ??
    breach('broker', (own?.[side] ?? 0n) + added) ??
    breach('market', (market?.[side] ?? 0n) + added)
  );
}
