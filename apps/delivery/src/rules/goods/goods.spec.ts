import { Expiry, only } from '@payapay/testing/expiry';
import { deliveryRules } from '..';

const record = (market, receipt, units, more = {}) =>
  market.when({ type: 'RecordWarehouseReceipt', account: 'S', asset: 'X', receipt, units, warehouse: 'W', ...more });
const dispute = (market, account) => market.when({ type: 'DisputeQuality', account, symbol: 'F', complaint: 'Wet' });

/** S holds 30 units, and has sold one contract of 10 to B and then one to A. */
const stocked = () =>
  new Expiry(deliveryRules)
    .list('F', { rulebook: 'tse-futures-1389', delivery: { settleDay: 0 } })
    .trade('F', 'B', 'S', 1n)
    .trade('F', 'A', 'S', 1n)
    .given({ type: 'AssetDeposited', account: 'S', asset: 'X', units: 30n });

const deliver = (market) =>
  market.play({ type: 'Expire', symbol: 'F' }, { A: { funds: 10_000n }, B: { funds: 10_000n }, S: { units: 20n } });
const passed = (events) =>
  only('ReceiptPassed', events).map(({ account, receipt, units }) => [account, receipt, units]);

it('D10: a receipt is recorded once, for units that are held and have none', () => {
  const market = stocked();
  expect(record(market, 'R1', 20n)).toMatchObject([{ type: 'ReceiptRecorded' }]);
  expect(record(market, 'R1', 1n)).toMatchObject([{ reason: 'duplicate' }]);
  expect(record(market, 'R2', 11n)).toMatchObject([{ reason: 'insufficientAssets' }]);
});

it('D9, D10: receipts pass with the goods, and the seller pays storage on what it delivers', () => {
  const market = stocked();
  record(market, 'R1', 14n, { storagePerUnit: 3n, address: 'Bay 4' });
  record(market, 'R2', 16n, { storagePerUnit: 5n });
  const events = deliver(market);
  expect(passed(events)).toEqual([
    ['A', 'R1', 10n],
    ['B', 'R1', 4n],
    ['B', 'R2', 6n],
  ]);
  expect(only('StorageCharged', events).map(({ amount }) => amount)).toEqual([30n, 12n, 30n]);
  expect(only('ReceiptPassed', events)[0]).toMatchObject({ seller: 'S', warehouse: 'W', address: 'Bay 4' });
  expect(only('ReceiptPassed', events)[0].storagePerUnit).toBeUndefined();
  expect(only('DeliveryStated', events)[0]).toMatchObject({ account: 'A', units: 10n, value: 10_000n });
});

it('D10: a withdrawal takes units without a receipt first, then the oldest receipt’s', () => {
  const market = stocked();
  record(market, 'R1', 12n);
  record(market, 'R2', 12n);
  market.given({ type: 'AssetWithdrawn', account: 'S', asset: 'X', units: 10n });
  expect(passed(deliver(market))).toEqual([
    ['A', 'R1', 8n],
    ['A', 'R2', 2n],
    ['B', 'R2', 10n],
  ]);
});

it('D10: only a buyer may dispute, for 15 business days from the month’s end, which a later holiday lengthens', () => {
  const market = stocked();
  expect(only('DeliveryStated', deliver(market))[0].disputeBy).toBe('1402/02/20');
  expect(dispute(market, 'S')).toMatchObject([{ reason: 'notAllowed' }]);
  market.given({ type: 'HolidayDeclared', date: '1402/02/02' });
  market.at('1402/02/23 17:00').given({ type: 'DayEnded', date: '1402/02/23' });
  expect(dispute(market, 'A')).toMatchObject([{ type: 'QualityDisputed', complaint: 'Wet' }]);
  expect(dispute(market.at('1402/02/24 00:00'), 'A')).toMatchObject([{ reason: 'tooLate' }]);
  market.given({ type: 'DayEnded', date: '1402/02/24' });
  expect(dispute(market, 'A')).toMatchObject([{ reason: 'tooLate' }]);
});

it('D10: a delivery that falls in the next month starts the 15 business days itself', () => {
  const market = new Expiry(deliveryRules)
    .list('F', { rulebook: 'tse-futures-1389' }, { lastDay: '1402/01/30' })
    .trade('F', 'B', 'S', 1n)
    .given({ type: 'UnitsBlocked', account: 'S', symbol: 'F', contracts: 1n })
    .at('1402/02/02 12:00');
  const events = market.play({ type: 'Deliver', symbol: 'F' }, { B: { funds: 10_000n } });
  expect(only('DeliveryStated', events)).toMatchObject([{ account: 'B', disputeBy: '1402/02/23' }]);
});
