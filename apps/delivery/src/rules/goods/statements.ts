import { type AccountId, type AssetId, type JalaliDate, lastOfMonth, type Price } from '@payapay/kernel';
import { type Decision, deliveryTexts, type Event, type Fees, refused, totalOf } from '@payapay/messages';
import { addBusinessDays, type Contract, contractOf, type Reference } from '@payapay/reference';
import { pairByTime, type Shares } from '../lots/allocation';
import type { Claim } from '../lots/claims';
import type { DeliveryState } from '../state';
import { passReceipts } from './receipts';

const BUSINESS_DAYS_TO_DISPUTE = 15;

/**
 * The last day to dispute goods (D10, IME 48): 15 business days, by the holidays known now, after the delivery period.
 * That period runs to the end of the contract's month (IME 40), or of the month of an early exercise, and at least to
 * the delivery itself.
 */
export function lastDayToDispute(reference: Reference, contract: Contract, delivered: JalaliDate): JalaliDate {
  const { product, lastDay } = contract;
  const monthEnds = lastOfMonth(delivered < lastDay ? delivered : lastDay);
  return addBusinessDays(reference, product, delivered > monthEnds ? delivered : monthEnds, BUSINESS_DAYS_TO_DISPUTE);
}

/** The contracts for which a buyer got goods, and all the fees of its settlement. */
export interface Purchase {
  goods: Claim;
  fees: Fees;
}

/** Whose goods each buyer gets: the oldest contracts of the two sides meet. Only receipts and names make it matter. */
function sourcesOf(
  state: DeliveryState,
  asset: AssetId,
  purchases: readonly Purchase[],
  sellers: readonly Claim[],
): Map<AccountId, Shares> {
  const holders = state.holdings.get(asset);
  if (!sellers.some(({ account }) => holders?.get(account)?.receipts?.size || state.sellers.has(account)))
    return new Map();
  const buyers = purchases.map(({ goods }) => goods);
  return pairByTime(buyers, sellers);
}

/** D10 (IME 47, NRG 47): each buyer's statement, after its sellers' names and the receipts that pass to it. */
export function* handOver(
  state: DeliveryState,
  contract: Contract,
  price: Price,
  purchases: readonly Purchase[],
  sellers: readonly Claim[],
): Decision {
  const { symbol, size, assetUnits } = contract;
  const { asset } = contract.product.terms;
  const disputeBy = lastDayToDispute(state.reference, contract, state.reference.today);
  const sources = sourcesOf(state, asset, purchases, sellers);
  for (const { goods, fees } of purchases) {
    const { account, quantity: contracts } = goods;
    for (const [seller, quantity] of sources.get(account) ?? []) {
      const [units, details] = [quantity * assetUnits, state.sellers.get(seller)];
      if (details) yield { type: 'SellerNamed', account, symbol, units, ...details };
      yield* passReceipts(state, { symbol, asset, buyer: account, seller, units });
    }
    yield {
      type: 'DeliveryStated',
      account,
      symbol,
      asset,
      contracts,
      units: contracts * assetUnits,
      price,
      value: contracts * size * price,
      fees: totalOf(fees),
      disputeBy,
    };
  }
}

/** The seller's own broker says what its buyers may know of it (D10). */
export function describeSeller(_: DeliveryState, command: Event<'DescribeSeller'>): Decision {
  const { account, sellerName, agent, agentAddress, collection } = command;
  return [{ type: 'SellerDescribed', account, sellerName, agent, agentAddress, collection }];
}

/** D10: a dispute is logged for the exchange and its arbitrators; it moves nothing. */
export function disputeQuality({ reference, statements }: DeliveryState, command: Event<'DisputeQuality'>): Decision {
  const { account, symbol, complaint } = command;
  const stated = statements.get(symbol);
  const delivered = stated?.buyers.size === 0 ? stated.latest : stated?.buyers.get(account);
  if (delivered === undefined) {
    return [refused('notAllowed', 'D10', deliveryTexts.nothingToDispute({ account, symbol }))];
  }
  const lastDay = lastDayToDispute(reference, contractOf(reference, symbol), delivered);
  if (reference.today > lastDay) {
    return [refused('tooLate', 'D10', deliveryTexts.disputesClosed({ symbol, delivered, last: lastDay }))];
  }
  return [{ type: 'QualityDisputed', account, symbol, complaint }];
}
