import { NO_FEES } from '@payapay/messages';
import { Margin } from '@payapay/testing/margin';

const BOOKED = { type: 'TradeBooked', trade: 'F1-1', symbol: 'F1', price: 1_000n };
const FEES = { fees: { trade: { broker: '0.001', exchange: '0.00033' }, perContract: { regulator: 3n } } };

const legs = (buyer: object, seller: object, fees = NO_FEES) => ({
  buyer: { account: 'A', order: 'buy', opened: 0n, closed: 0n, fees, ...buyer },
  seller: { account: 'S', order: 'sell', opened: 0n, closed: 0n, fees, ...seller },
});

it('G6: each side of a trade closes what it can, and opens the rest', () => {
  const margin = new Margin().list('F1').open('A', 0n).open('B', 0n).holds('A', -2n);
  expect(margin.trade('A', 'B', 5n)).toEqual([
    { ...BOOKED, trade: 'F1-2', quantity: 5n, ...legs({ closed: 2n, opened: 3n }, { account: 'B', opened: 5n }) },
  ]);
});

it('V2: each side owes each recipient its rate, to the nearest rial, and pays at the day end', () => {
  const margin = new Margin().list('F1', FEES).open('A', 0n);
  const fees = { broker: 20n, exchange: 7n, regulator: 6n }; // Of 20,000: 20 and 6.6; and 2 × 3.
  expect(margin.trade('A', 'S', 2n)).toEqual([
    { ...BOOKED, quantity: 2n, ...legs({ opened: 2n }, { opened: 2n }, fees) },
  ]);
  expect(margin.when({ type: 'PostCharges' })).toEqual([
    { type: 'ChargesPosted', account: 'A', broker: 'K1', premium: 0n, fees },
    { type: 'ChargesPosted', account: 'S', broker: 'K1', premium: 0n, fees },
  ]);
});

it("O2: an option's premium goes from buyer to writer at the day end", () => {
  const margin = new Margin().list('C1', {}, { right: 'call', strike: 1_000n }).open('A', 0n);
  const booked = { ...BOOKED, trade: 'C1-1', symbol: 'C1', price: 30n, quantity: 2n, premium: 600n }; // 2 × 10 × 30
  expect(margin.trade('A', 'S', 2n, 30n, 'C1')).toEqual([{ ...booked, ...legs({ opened: 2n }, { opened: 2n }) }]);
  expect(margin.when({ type: 'PostCharges' })).toEqual([
    { type: 'ChargesPosted', account: 'A', broker: 'K1', premium: -600n, fees: NO_FEES },
    { type: 'ChargesPosted', account: 'S', broker: 'K1', premium: 600n, fees: NO_FEES },
  ]);
});

it('T13: a mirror trade fills no order and refunds the fees, which leaves nothing to post', () => {
  const margin = new Margin().list('F1', FEES).open('A', 0n).holds('A', -2n);
  const mirror = { trade: 'F1-2', symbol: 'F1', price: 1_000n, quantity: 2n, voids: 'F1-1' };
  const parties = { buyer: 'A', seller: 'S', buyOrder: 'sell', sellOrder: 'buy' };
  const closing = { order: undefined, closed: 2n };
  expect(margin.when({ type: 'Traded', ...mirror, ...parties, kind: 'bust' })).toEqual([
    { ...BOOKED, ...mirror, ...legs(closing, closing, { broker: -20n, exchange: -7n, regulator: -6n }) },
  ]);
  expect(margin.when({ type: 'PostCharges' })).toEqual([]);
});
