import { FORCED_PREFIX } from '@payapay/messages';
import {
  accepted,
  alarmSet,
  buy,
  cancelled,
  expired,
  phaseChanged,
  symbol,
  traded,
  Trading,
} from '@payapay/testing/trading';

const FORCED = `${FORCED_PREFIX}1`;
const grounds = { cause: 'marginCall', message: '' };
const lotsOffered = { type: 'LotsOffered', symbol };

const round = (number, limits) => ({ ...phaseChanged('compensatory'), round: { side: 'sell', number, limits } });
const acceptedInRound = (order) => ({ ...accepted(order), compensatory: true });
const soldTo = (order, quantity, price) => ({
  ...traded(1, [order, FORCED], quantity, price, 'compensatory'),
  seller: 'Z',
});

/** An hour after the close, 3 of Z's longs are offered. */
const offered = (compensatory) =>
  new Trading({ compensatory })
    .afterClockReached('10:00', '15:00')
    .at('16:00')
    .after({ type: 'LotOffered', account: 'Z', symbol, side: 'sell', quantity: 3n, grounds });

it('M7, COMP 4: four rounds of five minutes have 2, 3 and 4 times the band and then none, and what is left expires', () => {
  const market = offered('auction');
  expect(market.when(lotsOffered)).toEqual([
    round(1, { lower: 900n, upper: 1_100n }),
    ...['16:05', '16:10', '16:15', '16:20'].map(alarmSet),
  ]);
  expect(market.whenClockReaches('16:05')).toEqual([round(2, { lower: 850n, upper: 1_150n })]);
  expect(market.whenClockReaches('16:10')).toEqual([round(3, { lower: 800n, upper: 1_200n })]);
  expect(market.whenClockReaches('16:15')).toEqual([round(4)]);
  expect(market.whenClockReaches('16:20')).toEqual([
    { ...expired(FORCED, 'roundEnded', 3n), account: 'Z' },
    phaseChanged('closed'),
  ]);
});

it('M7, COMP 3: an auction ends the round, at the highest price that takes all the forced contracts', () => {
  const market = offered('auction').after(lotsOffered, buy('a1', 2n, 900n));
  const order = buy('b1', 4n, 920n);
  expect(market.when(order)).toEqual([acceptedInRound(order)]);
  expect(market.whenClockReaches('16:05')).toEqual([
    soldTo('b1', 3n, 920n),
    expired('a1', 'roundEnded', 2n),
    expired('b1', 'roundEnded', 1n, 3n),
    phaseChanged('closed'),
  ]);
});

it('M7, TSE 42: in a continuous round an order trades on arrival at its own price, and the last fill ends the round', () => {
  const order = buy('a1', 4n, 910n);
  expect(offered('continuous').after(lotsOffered).when(order)).toEqual([
    acceptedInRound(order),
    soldTo('a1', 3n, 910n),
    expired('a1', 'roundEnded', 1n, 3n),
    phaseChanged('closed'),
  ]);
});

it('M7, T9: an account cannot take its own forced order in a continuous round', () => {
  const order = buy('z1', 1n, 910n);
  expect(offered('continuous').after(lotsOffered).when(order)).toEqual([
    acceptedInRound(order),
    cancelled('z1', 'selfTrade', 1n),
  ]);
});
