import { Margin } from '@payapay/testing/margin';

const CLOSE_OUT = { type: 'CloseOut', product: 'P', called: true, frozen: true } as const;

/** A is long 5 of F1, and is called for 5,000 − 3,400. */
function called() {
  const margin = new Margin().list('F1').open('A', 3_400n).holds('A', 5n);
  margin.endDay();
  return margin.at('14:00');
}

const forced = (symbol: string, side: string, quantity: bigint, grounds: object) => ({
  type: 'OrderForced',
  account: 'A',
  symbol,
  side,
  quantity,
  grounds,
});

const GROUNDS = {
  cause: 'marginCall',
  message: 'The margin call of 1,600 is unmet, and usable funds of 3,400 do not cover the requirement of 5,000',
  usable: 3_400n,
  required: 5_000n,
};

it('M6: orders are cancelled, and just enough contracts are closed for the funds to cover the rest', () => {
  const margin = called();
  margin.order('A', 'sell', 1n);
  expect(margin.when(CLOSE_OUT)).toEqual([
    { type: 'OrdersRevoked', account: 'A', orders: ['o1'], cause: 'marginCall' },
    forced('F1', 'sell', 2n, GROUNDS), // 3,400 covers 3 contracts.
  ]);
});

it('M6: the contracts that lower the requirement most are picked first, though others are older', () => {
  const margin = new Margin().list('F1').list('F2').open('A', 3_400n).holds('A', 3n, 'F1').holds('A', -1n, 'F2');
  margin.given({ type: 'AdditionalMarginSet', symbol: 'F2', amount: 1_000n }).endDay();
  // 3 × 1,000 + 2,000, so closing F2 alone leaves 3,000.
  expect(margin.at('14:00').when(CLOSE_OUT)).toEqual([forced('F2', 'buy', 1n, GROUNDS)]);
});

it('M6: contracts in forced orders count as closed', () => {
  const margin = called();
  const order = { order: 'force:1', account: 'A', symbol: 'F1', side: 'sell', quantity: 2n } as const;
  expect(margin.given({ type: 'OrderAccepted', ...order }).when(CLOSE_OUT)).toEqual([]);
});

it('M6: a halted contract is not picked', () => {
  expect(called().given({ type: 'Halted', symbol: 'F1' }).when(CLOSE_OUT)).toEqual([]);
});

it('M6: a call that has been met closes nothing', () => {
  const margin = called();
  margin.when({ type: 'Deposit', account: 'A', amount: 1_600n });
  expect(margin.when(CLOSE_OUT)).toEqual([]);
});

it('M10: all the contracts of a frozen account are closed, whatever its funds', () => {
  const margin = new Margin()
    .list('F1')
    .open('A', 9_000n)
    .holds('A', 2n)
    .given({ type: 'AccountFrozen', account: 'A' });
  const message = 'The account is frozen, so its 2 contracts of F1 are closed';
  expect(margin.at('14:00').when(CLOSE_OUT)).toEqual([forced('F1', 'sell', 2n, { cause: 'frozen', message })]);
});
