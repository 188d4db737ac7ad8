import type { LiveFigures } from '@payapay/api';
import { type ContractId, MINUTE, type Moment, timestampOf } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { averagePrice } from './average-price';
import { volumeOf } from './prints';
import { liveValuations, type MarkToMarketState } from './state';

/** How long an account has to meet an intraday call, unless the command says otherwise (M11). */
const DEADLINE_MINUTES = 60;

/** Publishes each live price that has changed: the settlement price that the trades so far would give (P1). */
export function* publishLivePrices(state: MarkToMarketState): Decision {
  for (const valuation of liveValuations(state)) {
    const price = averagePrice(valuation)?.price;
    if (price !== valuation.livePrice) yield { type: 'LivePriced', symbol: valuation.contract.symbol, price };
  }
}

/** M11 (NRG 37, 38): margin makes the calls, once the live prices are current. */
export function* callIntraday(state: MarkToMarketState, command: Event<'CallIntraday'>, now: Moment): Decision {
  const { deadlineMinutes = DEADLINE_MINUTES } = command;
  yield* publishLivePrices(state);
  yield { type: 'LivePricesStated', deadline: timestampOf(now + deadlineMinutes * MINUTE) };
}

export function liveFigures(
  { reference, valuations }: MarkToMarketState,
  { symbols }: { symbols: ContractId[] },
): LiveFigures[] {
  return symbols
    .filter((symbol) => reference.contracts.has(symbol))
    .map((symbol) => {
      const valuation = valuations.get(symbol);
      if (!valuation) return { symbol, volume: 0n, openInterest: 0n };
      const { prints, openInterest, publishedPrice } = valuation;
      return {
        symbol,
        livePrice: averagePrice(valuation)?.price,
        publishedPrice,
        volume: volumeOf(prints),
        openInterest,
      };
    });
}
