import { type Price, sortedById } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { isOption } from '@payapay/reference';
import { type MarkToMarketState, type Valuation, valuationOf } from './state';

/**
 * Variation (V1; IME 31, 35; TSE 35; AHROM 11) for each account that has traded or whose price has moved. With size 10,
 * 3 carried from 1,000 and 1 sold at 1,020, a price of 1,050 gives 10 × (3 × 50 − 1,050 + 1,020) = 1,200.
 */
function* markValuation(
  valuation: Valuation,
  size: bigint,
  price: Price | undefined,
  previous: Price | undefined,
): Iterable<Event<'VariationDue'>> {
  const { symbol } = valuation.contract;
  if (price === undefined || isOption(valuation.contract)) return;
  const change = price - (previous ?? price);
  for (const [account, { carried, bought, cost, traded }] of valuation.holdings) {
    if (!traded && change === 0n) continue;
    const amount = size * (carried * change + bought * price - cost);
    yield { type: 'VariationDue', account, symbol, amount, size, price, carried, previous, bought, cost };
  }
}

/** Contracts go by symbol, and their accounts in the order in which they came to hold them. */
export function* mark({ valuations }: MarkToMarketState): Decision {
  for (const valuation of sortedById(valuations.values(), ({ contract }) => contract.symbol)) {
    yield* markValuation(valuation, valuation.contract.size, valuation.contract.settlementPrice, valuation.markedAt);
  }
}

/**
 * An adjustment is never a gain or a loss (C), so what has moved since the last day end is marked on the old terms.
 * That is part of today's variation, and reaches the balance with the rest, at the day end.
 */
export function* markOnOldTerms(state: MarkToMarketState, { symbol, before }: Event<'ContractAdjusted'>): Decision {
  const { size, reference } = before;
  for (const due of markValuation(valuationOf(state, symbol), size, reference, reference))
    yield { ...due, deferred: true };
}
