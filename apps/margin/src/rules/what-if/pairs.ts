import type { PairStep } from '@payapay/api';
import type { Pair } from '@payapay/reference';

/** Pairs as an answer shows them (O11). An account without any gets no list. */
export function pairSteps(pairs: readonly Pair[]): PairStep[] | undefined {
  if (pairs.length === 0) return undefined;
  return pairs.map(({ kind, short, hedge, quantity, needs, saves }) => ({
    kind,
    short: short.contract.symbol,
    hedge: hedge.contract.symbol,
    quantity,
    needs,
    credit: quantity * saves,
  }));
}
