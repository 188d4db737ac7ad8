import type { GatewayEventFields } from '../events';
import { amount, limits, listing, price, product } from './parts';
import { type ShapeOf } from './shape';

export const GATEWAY_AMOUNTS: ShapeOf<Omit<GatewayEventFields, 'CommandRefused'>> = {
  ProductDefined: { terms: product },
  ContractListed: listing,
  AssetPriced: price,
  MeasuresSet: { measures: { limits } },
  WithdrawalsLimited: amount,
};
