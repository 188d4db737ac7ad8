import { type AccountId, type AssetId, ensure, min, type ReceiptId, sumOf, type Units } from '@payapay/kernel';
import { foldEach, type Folds, UNIT_TYPES, unitsGained, type WarehouseReceipt } from '@payapay/messages';
import { contractOf } from '@payapay/reference';
import type { Holding, DeliveryState } from '../state';
import { lastDayToDispute } from './statements';

const holdersOf = ({ holdings }: DeliveryState, asset: AssetId): Map<AccountId, Holding> =>
  ensure(holdings, asset, () => new Map<AccountId, Holding>());

const holdingOf = (state: DeliveryState, asset: AssetId, account: AccountId): Holding =>
  ensure(holdersOf(state, asset), account, () => ({ units: 0n, receipts: undefined }));

function addReceipt(state: DeliveryState, added: WarehouseReceipt): void {
  const { account, asset, receipt, units, warehouse, address, grade, storagePerUnit } = added;
  const receipts = (holdingOf(state, asset, account).receipts ??= new Map<ReceiptId, WarehouseReceipt>());
  const held = receipts.get(receipt);
  if (held) held.units += units;
  else receipts.set(receipt, { account, asset, receipt, units, warehouse, address, grade, storagePerUnit });
}

function takeFromReceipt({ receipts }: Holding, receipt: ReceiptId, units: Units): void {
  const held = receipts?.get(receipt);
  if (!held) return;
  held.units -= units;
  if (held.units === 0n) receipts?.delete(receipt);
}

/** A withdrawal takes units without a receipt first, and then those of the oldest receipts. */
function trimReceipts(holding: Holding): void {
  const receipts = [...(holding.receipts?.values() ?? [])];
  let excess = sumOf(receipts, ({ units }) => units) - holding.units;
  for (const { receipt, units } of receipts) {
    if (excess <= 0n) break;
    takeFromReceipt(holding, receipt, min(units, excess));
    excess -= units;
  }
}

function dropIfEmpty(state: DeliveryState, asset: AssetId, account: AccountId, { units, receipts }: Holding): void {
  if (units === 0n && !receipts?.size) holdersOf(state, asset).delete(account);
}

export const goodsFolds: Folds<DeliveryState> = {
  ...foldEach(UNIT_TYPES, (state: DeliveryState, event) => {
    if (event.units === 0n) return;
    const holding = holdingOf(state, event.asset, event.account);
    holding.units += unitsGained(event);
    if (event.type === 'AssetWithdrawn') trimReceipts(holding);
    dropIfEmpty(state, event.asset, event.account, holding);
  }),
  ReceiptRecorded(state, event) {
    state.receiptIds.add(event.receipt);
    addReceipt(state, event);
  },
  ReceiptPassed(state, event) {
    const holding = holdingOf(state, event.asset, event.seller);
    takeFromReceipt(holding, event.receipt, event.units);
    dropIfEmpty(state, event.asset, event.seller, holding);
    addReceipt(state, event);
  },
  SellerDescribed: ({ sellers }, { type, account, ...details }) => sellers.set(account, details),
  DeliveryStated({ statements, reference: { today } }, { symbol, account }) {
    const stated = ensure(statements, symbol, () => ({ latest: today, buyers: new Map() }));
    stated.latest = today;
    stated.buyers.set(account, today);
  },
  DayEnded({ reference, statements }, { date }) {
    for (const [symbol, { latest, buyers }] of statements) {
      if (buyers.size > 0 && lastDayToDispute(reference, contractOf(reference, symbol), latest) < date) buyers.clear();
    }
  },
};
