import type { Moment } from '@payapay/kernel';
import { type Decision, type Event, markToMarketTexts, refused } from '@payapay/messages';
import { contractOf, dayEndOn, isOption, needsDiscovery, type Reference, tradingSession } from '@payapay/reference';
import { averagePrice, type Pricing } from './average-price';
import { idlePrice } from './idle-price';
import { volumeOf } from './prints';
import { liveValuations, type MarkToMarketState, type Valuation } from './state';

/** Takes the committee's price for today (P). It may be off the tick and outside the limits, and the last counts. */
export function setSettlementPrice(
  { reference }: MarkToMarketState,
  { symbol, price }: Event<'SetSettlementPrice'>,
  now: Moment,
): Event<'CommitteePriceSet' | 'Refused'> {
  const { today } = reference;
  if (tradingSession(reference, contractOf(reference, symbol)) && now < (dayEndOn(reference, today) ?? now)) {
    return { type: 'CommitteePriceSet', symbol, date: today, price };
  }
  return refused('wrongPhase', 'P', markToMarketTexts.priceOutOfTime({ symbol }));
}

/** The price that the first rule to give one gives (P). */
export function pricingOf(reference: Reference, valuation: Valuation): Pricing | undefined {
  const { committee, contract } = valuation;
  if (committee?.date === reference.today) return { price: committee.price, source: 'committee', working: {} };
  // T3: until an auction finds a price, only the committee gives one.
  if (needsDiscovery(contract)) return undefined;
  return averagePrice(valuation) ?? idlePrice(reference, valuation);
}

/**
 * Fixes today's settlement prices (P). Futures come first, since an option's price can follow from its future's (O5).
 */
export function* fixPrices(state: MarkToMarketState): Decision {
  const { reference } = state;
  const due = liveValuations(state).filter(({ contract }) => tradingSession(reference, contract));
  const futures = due.filter(({ contract }) => !isOption(contract));
  for (const valuation of futures.concat(due.filter(({ contract }) => isOption(contract)))) {
    const pricing = pricingOf(reference, valuation);
    if (!pricing) continue;
    const { price, source, working } = pricing;
    const { contract, prints, openInterest } = valuation;
    const { symbol, size } = contract;
    yield { type: 'PriceFixed', symbol, price, source, volume: volumeOf(prints), openInterest, size, working };
  }
}
