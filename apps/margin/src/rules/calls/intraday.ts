import { ensure, type Moment, type Price, sortedById } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { isContinuous, type Product, referencePrice } from '@payapay/reference';
import { accountsById } from '../state/accounts';
import type { Figures } from '../state/figures';
import { revokeAll } from '../orders/revocation';
import type { Holding } from '../state/positions';
import { usableFundsAt } from '../requirement/funds';
import { levelsOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { hasOwnDeadline, isDue } from './close-out';
import { firstClosingOn } from './deadlines';
import { callAccount } from './margin-call';
import { forceOrders, heldBy, pickForCall, type Picks } from './picks';

const livePriceOf = ({ livePrice, contract }: Figures): Price | undefined => livePrice ?? referencePrice(contract);

/** M11 (NRG 37, 38): calls each account whose usable funds at live prices are below its minimum. */
export function* callIntraday(state: MarginState, { deadline }: Event<'LivePricesStated'>): Decision {
  const alreadyCalled = state.called.size;
  for (const account of accountsById(state)) {
    if (account.call || account.holdings.size === 0) continue;
    const [funds, levels] = [usableFundsAt(account, livePriceOf), levelsOf(state, account)];
    if (funds < levels.minimum) yield* callAccount(state, account, levels, { funds, deadline, intraday: true });
  }
  if (state.called.size > alreadyCalled) yield { type: 'AlarmSet', step: 'CloseOutIntraday', due: deadline };
}

/**
 * M11: at its deadline, an unmet call is closed out as in M6, product by product, wherever trading is continuous. So is
 * one that was extended, in the products whose own deadline it has been spared.
 */
export function* closeOutIntraday(state: MarginState, _: Event<'CloseOutIntraday'>, now: Moment): Decision {
  const picks: Picks = new Map();
  const due = [...state.called].filter(
    (account) => account.call && hasOwnDeadline(account.call) && isDue(account, now),
  );
  for (const account of sortedById(due, ({ id }) => id)) {
    yield* revokeAll(account, 'marginCall');
    const products = new Map<Product, Holding[]>();
    for (const holding of heldBy(account, isContinuous))
      ensure(products, holding.contract.product, () => []).push(holding);
    for (const [product, holdings] of sortedById(products, ([{ id }]) => id)) {
      if (account.call?.intraday || firstClosingOn(state.reference, product, state.reference.today) <= now) {
        pickForCall(state, picks, account, product, holdings);
      }
    }
  }
  yield* forceOrders(picks);
}
