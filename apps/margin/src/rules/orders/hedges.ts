import { max, type Rials } from '@payapay/kernel';
import { type Decision, marginTexts, refused, type Refused } from '@payapay/messages';
import { closable, closingSide } from '@payapay/reference';
import { assuredCredit, canPair, creditOf, isShortOption, pairsIn, restsOnHedge } from '../requirement/credit';
import { exposureOf, exposureWith, usableFunds } from '../requirement/funds';
import { lotsMargin, requirementOf } from '../requirement/requirement';
import { valuationOf } from '../requirement/valuation';
import type { MarginState } from '../state';
import { type Account, accountsById } from '../state/accounts';
import type { ProposedOrder } from '../state/orders';
import type { Holding } from '../state/positions';
import { ownOrdersIn, revoke } from './revocation';

const requirementWithoutCredit = (state: MarginState, account: Account): Rials =>
  requirementOf(state, account, lotsMargin, () => 0n);

/**
 * An order that would take away a long option or a future on which a credit rests, closing or not, needs usable funds
 * for the whole requirement and exposure without that credit (O11). If a pair needs 1,000 and its short call alone
 * 8,000, funds of 7,999 cannot sell the long call.
 */
export function hedgeRefusal(state: MarginState, holding: Holding, order: ProposedOrder): Refused | undefined {
  const { account, contract, position } = holding;
  if (!canPair(state, contract) || isShortOption(holding) || closable(position, order.side) === 0n) return undefined;
  const replaced = order.replaces?.open ?? 0n;
  const credit = assuredCredit(state, account, { holding, quantity: order.open - replaced });
  const usable = usableFunds(state, account);
  const needed = max(
    exposureWith(state, holding, valuationOf(state, account), order, credit),
    requirementWithoutCredit(state, account) - credit,
  );
  if (usable >= needed || credit >= assuredCredit(state, account, { holding, quantity: -replaced })) return undefined;
  return refused('insufficientFunds', 'O11', marginTexts.hedgeNeeded({ symbol: contract.symbol, usable, needed }));
}

/**
 * A day end gives credit for hedges that a lasting order may sell tomorrow. If the funds do not cover the exposure
 * without that credit, those orders are cancelled (O11). A call has already cancelled every order (M3).
 */
export function* keepHedges(state: MarginState): Decision {
  if (state.pairedProducts.size === 0) return;
  for (const account of accountsById(state)) {
    if (account.call) continue;
    const pairs = pairsIn(state, account).filter(restsOnHedge);
    const orders = [...new Set(pairs.map(({ hedge }) => hedge.contract.symbol))].flatMap((symbol) => {
      const holding = account.holdings.get(symbol);
      return holding ? ownOrdersIn(holding).filter(({ side }) => side === closingSide(holding.position)) : [];
    });
    if (orders.length === 0 || usableFunds(state, account) >= exposureOf(state, account)) continue;
    if (assuredCredit(state, account) < creditOf(pairsIn(state, account))) yield* revoke(account, orders, 'rechecked');
  }
}
