import { timestampOf } from '@payapay/kernel';
import {
  accepted,
  account,
  calledMarket,
  contract,
  correct,
  listing,
  MONDAY,
  moveTo,
  open,
  order,
  refusedAs,
  rowOf,
  smallMarket,
  SUNDAY,
  trade,
  TUESDAY,
} from './market';

const timesOf = (market, type: string) =>
  market.entries.filter(({ events }) => events[0]?.type === type).map(({ at }) => timestampOf(at).slice(0, 16));
const correctPrice = (market, price, symbol = 'F1') => correct(market, 'CorrectSettlementPrice', { symbol, price });

describe('G3: HoldDayEnd', () => {
  it('keeps the committee price open until the release, which runs the day end at once', async () => {
    const market = await smallMarket();
    await market.send({ type: 'HoldDayEnd' });
    expect(await market.send({ at: `${SUNDAY} 19:00`, type: 'SetSettlementPrice', symbol: 'F1', price: 990 })).toEqual(
      accepted,
    );
    await market.send(listing({ symbol: 'F2' }));
    await market.send({ type: 'ReleaseDayEnd' });
    expect(market.events('PriceFixed')[0]).toMatchObject({ price: 990n, source: 'committee' });
    expect(await market.send({ type: 'HoldDayEnd' })).toEqual(refusedAs('tooLate'));
    await moveTo(market, `${MONDAY} 20:00`);
    expect(timesOf(market, 'DayEnded')).toEqual([`${SUNDAY} 19:00`, `${MONDAY} 17:00`]);
  });

  it('lapses at 23:59, and changes nothing if it is released in time', async () => {
    const market = await smallMarket();
    await market.send({ type: 'HoldDayEnd' });
    await market.sendAll([{ at: `${MONDAY} 10:00`, type: 'HoldDayEnd' }, { type: 'ReleaseDayEnd' }]);
    await moveTo(market, `${TUESDAY} 08:00`);
    expect(timesOf(market, 'DayEnded')).toEqual([`${SUNDAY} 23:59`, `${MONDAY} 17:00`]);
    expect(timesOf(market, 'MovePhases').filter((at) => at === `${MONDAY} 10:00`)).toHaveLength(1);
  });
});

describe('B2: CorrectSettlementPrice', () => {
  it('posts the differences, lifts a wrong call, and moves the limits and the next mark', async () => {
    const market = await calledMarket();
    expect(await correctPrice(market, 990)).toEqual(accepted);
    // 10 contracts × size 10 × (990 − 950).
    expect(market.events('VariationCorrected')).toMatchObject([
      { account: 'C', amount: 4000n },
      { account: 'B', amount: -4000n },
    ]);
    expect(account(market, 'C')).toMatchObject({ balance: 9000n, status: 'atRisk', call: 0n });
    expect(contract(market).limits).toEqual({ lower: 950n, upper: 1030n });

    await market.send({ at: `${MONDAY} 12:00`, type: 'SetSettlementPrice', symbol: 'F1', price: 1000 });
    await moveTo(market, `${MONDAY} 18:00`);
    expect(rowOf(market, SUNDAY, 'C')).toMatchObject({ variation: '-5000', balance: '5000' });
    expect(rowOf(market, MONDAY, 'C')).toMatchObject({ opening: '5000', variation: '5000', balance: '10000' });
    expect(market.events('OrderForced')).toEqual([]);
  });

  it('M1, M3: makes a fresh call with the margin of the new price, and cancels its orders', async () => {
    const market = await smallMarket({ margin: { method: 'value', rate: '0.1', bracket: 1 } });
    await open(market, 'C', 'K1', 11_100);
    await moveTo(market, '10:30');
    await trade(market, 'B', 'C', 10, 1000);
    await market.send(order('c1', 'C', 'sell', 1, 1040, { validity: 'gtc' }));
    await moveTo(market, `${MONDAY} 09:00`);
    await correctPrice(market, 1050);
    // 11,100 − 5,000 is below 0.7 × 10 × 1,051.
    expect(account(market, 'C')).toMatchObject({
      orders: [],
      unmetCall: { amount: 10_510n - 6100n, deadline: `${MONDAY} 14:00:00.000` },
    });
  });

  it('M1: gives a bracket figure again', async () => {
    const market = await calledMarket({
      margin: { method: 'bracket', rate: '0.1', bracket: 500, opening: 1000, lagDays: 0 },
    });
    await correctPrice(market, 1000);
    // The next bracket above 10,000 is 10,500.
    expect(account(market, 'C')).toMatchObject({ required: 10_500n, balance: 10_000n, call: 0n });
  });

  it('D1: changes the final price of a future that awaits delivery, and of none that is settled', async () => {
    const market = await smallMarket();
    await market.sendAll([listing({ symbol: 'F0', lastDay: SUNDAY }), listing({ symbol: 'F9', lastDay: SUNDAY })]);
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 1, 1000, 'F0');
    await moveTo(market, '18:00');
    expect(await correctPrice(market, 1010, 'F9')).toEqual(refusedAs('tooLate'));
    await correctPrice(market, 1010, 'F0');
    await moveTo(market, `${MONDAY} 18:00`);
    expect(market.events('Settled').map(({ price }) => price)).toEqual([1010n, 1010n]);
  });

  it('is refused before a price is fixed, and from the next session on', async () => {
    const market = await smallMarket();
    expect(await correctPrice(market, 990)).toEqual(refusedAs('notAllowed'));
    await moveTo(market, `${MONDAY} 09:30`);
    expect(await correctPrice(market, 990)).toEqual(refusedAs('tooLate'));
  });
});

describe('M6: ExtendCallDeadline', () => {
  const extend = (market, deadline, fields = {}) => market.send({ type: 'ExtendCallDeadline', deadline, ...fields });

  it('spares a call its forced closing until the new deadline', async () => {
    const market = await calledMarket();
    expect(await extend(market, `${MONDAY} 14:40`, { broker: 'K1' })).toEqual(accepted);
    await moveTo(market, `${MONDAY} 14:39`);
    expect(market.events('OrderForced')).toEqual([]);
    await moveTo(market, `${MONDAY} 14:40`);
    expect(market.events('OrderForced')).toMatchObject([{ account: 'C', quantity: 5n }]);
  });

  it('neither brings a deadline forward nor reaches past the next day end', async () => {
    const market = await calledMarket();
    expect(await extend(market, `${MONDAY} 13:00`)).toEqual(refusedAs('notAllowed'));
    expect(await extend(market, `${MONDAY} 17:01`)).toEqual(refusedAs('notAllowed'));
    expect(await extend(market, `${MONDAY} 15:00`, { account: 'A' })).toEqual(refusedAs('notAllowed'));
    expect(await extend(market, `${SUNDAY} 15:00`)).toEqual(refusedAs('tooLate'));
  });
});
