import type { ContractId, Moment } from '@payapay/kernel';
import { type Decision, type Event, markToMarketTexts, refused, type Refused } from '@payapay/messages';
import { contractOf, isOption, startedProduct } from '@payapay/reference';
import type { MarkToMarketState } from './state';

function correctionRefusal(
  { reference, valuations }: MarkToMarketState,
  symbol: ContractId,
  now: Moment,
): Refused | undefined {
  const { today, lastDayEnd } = reference;
  const { pricedOn, expired } = contractOf(reference, symbol);
  if (pricedOn === undefined || pricedOn !== lastDayEnd) {
    return refused('notAllowed', 'P', markToMarketTexts.noPriceFixed({ symbol }));
  }
  const started = lastDayEnd === today ? undefined : startedProduct(reference, now);
  if (started) return refused('tooLate', 'P', markToMarketTexts.pricesStand({ date: pricedOn, product: started.id }));
  const isSettled = expired && !valuations.get(symbol)?.holdings.size && !reference.awaitedExercises.has(symbol);
  return isSettled ? refused('tooLate', 'P', markToMarketTexts.settledForGood({ symbol })) : undefined;
}

/**
 * Corrects the last settlement price by new entries (B2). A position carried into the next day gets the variation that
 * it missed: 3 longs of size 10, corrected from 1,000 to 1,020, get 10 × 3 × 20 = 600.
 */
export function* correctSettlementPrice(
  state: MarkToMarketState,
  { symbol, price }: Event<'CorrectSettlementPrice'>,
  now: Moment,
): Decision {
  const refusal = correctionRefusal(state, symbol, now);
  if (refusal) {
    yield refusal;
    return;
  }
  const contract = contractOf(state.reference, symbol);
  const { size, pricedOn: date = '', settlementPrice: previous = price } = contract;
  if (price === previous) return;
  yield { type: 'PriceCorrected', symbol, date, previous, price };
  for (const [account, { carried }] of isOption(contract) ? [] : (state.valuations.get(symbol)?.holdings ?? [])) {
    const amount = size * carried * (price - previous);
    if (amount !== 0n)
      yield { type: 'VariationCorrected', account, symbol, date, amount, size, carried, previous, price };
  }
  yield { type: 'DifferencesPosted', symbol, date };
}
