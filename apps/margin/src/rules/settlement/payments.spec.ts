import { Margin } from '@payapay/testing/margin';

const FEES = { fees: { perContract: { broker: 5n, exchange: 20n } } };

const payments = (events: { type: string }[]) => events.filter(({ type }) => type === 'PaymentDue');

const due = (party: string, id: string | undefined, amount: bigint, valueDate = '1402/01/20') => ({
  type: 'PaymentDue',
  party,
  id,
  amount,
  valueDate,
});

it('B3: each broker and fee recipient gets one net amount, and they sum to zero', () => {
  const margin = new Margin().list('F1', FEES).open('A', 9_000n, 'K2').open('B', 9_000n, 'K2').holds('A', 1n);
  expect(payments(margin.endDay({ A: 500n, B: -100n }))).toEqual([
    due('clients', 'K1', -425n), // −400 − 25
    due('clients', 'K2', 375n), // 500 − 100 − 25
    due('brokerFees', 'K1', 5n),
    due('brokerFees', 'K2', 5n),
    due('exchange', undefined, 40n),
  ]);
  expect(payments(margin.endDay())).toEqual([]);
});

it("B3: gains and losses between one broker's accounts need no payment", () => {
  const margin = new Margin().list('F1').open('A', 9_000n).holds('A', 1n);
  expect(payments(margin.endDay({ A: 500n }))).toEqual([]);
});

it("B3: a rulebook that settles on the next day delays its own payments, but not an adjustment's", () => {
  const margin = new Margin().list('F1', { rulebook: 'tse-futures-1402' }).open('A', 9_000n, 'K2');
  margin.given({ type: 'BalanceAdjusted', account: 'A', amount: 70n });
  expect(payments(margin.endDay({ A: 500n }))).toEqual([
    due('clients', 'K2', 70n),
    due('exchange', undefined, -70n),
    due('clients', 'K1', -500n, '1402/01/21'),
    due('clients', 'K2', 500n, '1402/01/21'),
  ]);
});
