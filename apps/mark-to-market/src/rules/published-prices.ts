import type { ProductId } from '@payapay/kernel';
import type { Decision, Folds } from '@payapay/messages';
import { liveInProduct, productOf, tradingSession } from '@payapay/reference';
import type { Pricing } from './average-price';
import { pricingOf } from './settlement-prices';
import { type MarkToMarketState, type Valuation, valuationOf } from './state';

/** What the day end would fix now. It prices a future before the options on it (O5), so this looks ahead to that too. */
function comingPricing(state: MarkToMarketState, valuation: Valuation): Pricing | undefined {
  const { reference } = state;
  const { contract } = valuation;
  const { future } = contract;
  if (!future || !tradingSession(reference, future)) return pricingOf(reference, valuation);
  const settlementPrice = pricingOf(reference, valuationOf(state, future.symbol))?.price ?? future.settlementPrice;
  return pricingOf(reference, { ...valuation, contract: { ...contract, future: { ...future, settlementPrice } } });
}

/** Publishes each of a product's settlement prices that is not the one last published (P4; IME 20, TSE 23, NRG 21). */
export function* publishPrices(state: MarkToMarketState, { product }: { product: ProductId }): Decision {
  const { reference } = state;
  for (const contract of liveInProduct(reference, productOf(reference, product))) {
    if (!tradingSession(reference, contract)) continue;
    const { symbol } = contract;
    const valuation = valuationOf(state, symbol);
    const { price, source } = comingPricing(state, valuation) ?? {};
    if (price !== valuation.publishedPrice)
      yield { type: 'PricePublished', symbol, date: reference.today, price, source };
  }
}

/** The committee, a voided or registered trade and an asset's price can each change a price that is out already. */
export function* revisePublished(state: MarkToMarketState): Decision {
  for (const product of state.published) yield* publishPrices(state, { product });
}

export const publicationFolds: Folds<MarkToMarketState> = {
  PublishPrices: ({ published }, { product }) => published.add(product),
  PricePublished: (state, { symbol, price }) => (valuationOf(state, symbol).publishedPrice = price),
  DayEnded({ published, valuations }) {
    published.clear();
    for (const valuation of valuations.values()) valuation.publishedPrice = undefined;
  },
};
