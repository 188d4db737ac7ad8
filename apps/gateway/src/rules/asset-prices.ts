import { abs, type AssetId, compareRates, type Price, type Rate, timesDown } from '@payapay/kernel';
import { type Command, type Event, type Folds, gatewayTexts } from '@payapay/messages';
import { isOption, liveOnAsset, type Reference } from '@payapay/reference';
import type { GatewayState } from './state';

function narrowestBand(reference: Reference, asset: AssetId): Rate | undefined {
  return liveOnAsset(reference, asset)
    .flatMap((contract) => (isOption(contract) ? [] : (contract.product.terms.band ?? [])))
    .sort(compareRates)[0];
}

/** M12 (NRG 59): the operator is alerted as the price goes beyond twice the band from that of the last day end. */
function moveAlert({ reference, closingAssetPrices }: GatewayState, asset: AssetId, price: Price): Event[] {
  const [closing, band] = [closingAssetPrices.get(asset), narrowestBand(reference, asset)];
  if (closing === undefined || band === undefined) return [];
  const beyond = (other: Price): boolean => abs(other - closing) > timesDown(2n * closing, band);
  const previous = reference.assetPrices.get(asset) ?? closing;
  const wasAlreadyThere = beyond(previous) && previous > closing === price > closing;
  if (!beyond(price) || wasAlreadyThere) return [];
  const message = gatewayTexts.assetMoved({ asset, from: closing, to: price, band });
  return [{ type: 'AlertRaised', kind: 'assetMoved', asset, message }];
}

export const recordAssetPrice = (state: GatewayState, { asset, price }: Command<'RecordAssetPrice'>): Event[] => [
  { type: 'AssetPriced', asset, price },
  ...moveAlert(state, asset, price),
];

export const assetPriceFolds: Folds<GatewayState> = {
  AssetPriced({ closingAssetPrices }, { asset, price }) {
    if (!closingAssetPrices.has(asset)) closingAssetPrices.set(asset, price);
  },
  AssetAdjusted: ({ closingAssetPrices }, { asset, price }) => closingAssetPrices.set(asset, price),
  DayEnded: (state) => (state.closingAssetPrices = new Map(state.reference.assetPrices)),
};
