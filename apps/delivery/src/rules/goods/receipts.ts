import { type AccountId, type AssetId, type ContractId, min, sumOf, type Units } from '@payapay/kernel';
import { type Decision, deliveryTexts, type Event, refused, type WarehouseReceipt } from '@payapay/messages';
import type { DeliveryState } from '../state';

const receiptsOf = ({ holdings }: DeliveryState, asset: AssetId, account: AccountId): Iterable<WarehouseReceipt> =>
  holdings.get(asset)?.get(account)?.receipts?.values() ?? [];

/** D10: a receipt describes units that the account already holds; it moves none. */
export function recordReceipt(state: DeliveryState, command: Event<'RecordWarehouseReceipt'>): Decision {
  const { account, asset, receipt, units, warehouse, address, grade, storagePerUnit } = command;
  if (state.receiptIds.has(receipt)) return [refused('duplicate', 'D10', deliveryTexts.receiptRecorded({ receipt }))];
  if (units === 0n) return [refused('notAllowed', 'D10', deliveryTexts.emptyReceipt())];
  const held = state.holdings.get(asset)?.get(account)?.units ?? 0n;
  const bare = held - sumOf(receiptsOf(state, asset, account), (other) => other.units);
  if (units > bare) {
    const message = deliveryTexts.receiptAboveUnits({ receipt, units, asset, account, bare });
    return [refused('insufficientAssets', 'D10', message)];
  }
  return [{ type: 'ReceiptRecorded', account, asset, receipt, units, warehouse, address, grade, storagePerUnit }];
}

export interface Transfer {
  symbol: ContractId;
  asset: AssetId;
  buyer: AccountId;
  seller: AccountId;
  units: Units;
}

/**
 * D9 (NRG 48) and D10: the seller's receipts pass with its units, the oldest first, and it pays their storage. They
 * reach the buyer free of it, since later costs are between the buyer and the warehouse (NRG 49).
 */
export function* passReceipts(
  state: DeliveryState,
  { symbol, asset, buyer, seller, units: wanted }: Transfer,
): Decision {
  let left = wanted;
  for (const held of receiptsOf(state, asset, seller)) {
    if (left === 0n) break;
    const { receipt, warehouse, address, grade, storagePerUnit = 0n } = held;
    const units = min(left, held.units);
    const amount = units * storagePerUnit;
    left -= units;
    if (amount > 0n) yield { type: 'StorageCharged', account: seller, symbol, receipt, warehouse, units, amount };
    yield { type: 'ReceiptPassed', account: buyer, symbol, seller, asset, receipt, units, warehouse, address, grade };
  }
}
