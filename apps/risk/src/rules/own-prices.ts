import { type AssetId, type ContractId, ensure, type JalaliDate, type Price } from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import { contractOf, isOption } from '@payapay/reference';
import type { RiskState } from './state';
import type { DatedPrice } from './stress/historical';

/** The log's own prices. A corporate action ends a run, since the step that it makes in a price is nobody's loss. */
export interface OwnPricesState {
  /** The last price that was recorded on each date. */
  assetRuns: Map<AssetId, DatedPrice[][]>;
  /** Futures' settlement prices. */
  futureRuns: Map<ContractId, DatedPrice[][]>;
}

export const emptyOwnPrices = (): OwnPricesState => ({ assetRuns: new Map(), futureRuns: new Map() });

function note<Key>(runs: Map<Key, DatedPrice[][]>, key: Key, date: JalaliDate, price: Price): void {
  const run = ensure(runs, key, () => [[]]).at(-1) ?? [];
  if (run.at(-1)?.date === date) run.pop();
  run.push({ date, price });
}

export const ownPriceFolds: Folds<RiskState> = {
  AssetPriced: ({ assetRuns, margin }, { asset, price }) => note(assetRuns, asset, margin.reference.today, price),
  AssetAdjusted: ({ assetRuns }, { asset }) => assetRuns.get(asset)?.push([]),
  PriceFixed({ futureRuns, margin: { reference } }, { symbol, price }) {
    if (!isOption(contractOf(reference, symbol))) note(futureRuns, symbol, reference.today, price);
  },
  PriceCorrected({ futureRuns }, { symbol, date, price }) {
    const row = futureRuns.get(symbol)?.flat().at(-1);
    if (row?.date === date) row.price = price;
  },
  ContractAdjusted: ({ futureRuns }, { symbol }) => futureRuns.get(symbol)?.push([]),
};
