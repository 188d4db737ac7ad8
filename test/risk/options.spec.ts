import { TestMarket } from '@payapay/testing/market';
import { order, product } from '../gateway/small-market';
import { at, funded, stressed, SUNDAY } from './market';

const option = (symbol, right, strike, basePrice) => ({
  ...{ type: 'ListContract', symbol, product: 'F', right, strike, basePrice },
  ...{ firstDay: SUNDAY, lastDay: '1403/01/20' },
});

/**
 * Options on 100 units at 1,000, with a year to go and no interest. At the money, Black's formula is then
 * 1,000 × (2 N(volatility / 2) − 1): a price of 100 implies 0.25132, and twice that volatility gives 198.437.
 */
async function writing(symbol, price, more = {}, ...before: object[]) {
  const market = await TestMarket.start();
  await market.play([
    at(`${SUNDAY} 08:00`),
    product({
      ...{ rulebook: 'ime-options', size: 100, tick: 1, band: undefined, settlementPrice: { theoreticalRate: '0' } },
      ...{ margin: { method: 'option', rate: '0.1', strikeRate: '0.1', bracket: 1000 }, option: { style: 'european' } },
    }),
    { type: 'RecordAssetPrice', asset: 'X', price: 1000 },
    option('P1000', 'put', 1000, 100),
    option('C1000', 'call', 1000),
    { ...option('LATER', 'put', 1000), lastDay: '1403/01/21' },
    ...['K1', 'K2'].map((broker) => ({ type: 'RegisterBroker', broker })),
    ...funded('writer', 'K1', 13_000),
    ...funded('holder', 'K2', 10_000),
    ...before,
    at(`${SUNDAY} 10:30`),
    order('w', 'writer', 'sell', 1, price, { symbol, ...more }),
    order('h', 'holder', 'buy', 1, price, { symbol }),
  ]);
  expect(market.events('Refused')).toEqual([]);
  return market;
}

const writersDeficit = async (market, X) =>
  (await stressed(market, { name: 'move', assets: { X } })).scenarios[0].brokers[0].deficits;

it('X3: a writer with 23,000 against puts that are 50,000 in the money lacks at least 27,000', async () => {
  const market = await writing('P1000', 100);
  expect(await writersDeficit(market, { price: '-0.5', volatility: '-1' })).toBe('27000');
  // By parity the put is also worth the call at 1,000 on 500, which is 0.154 a unit.
  expect(await writersDeficit(market, { price: '-0.5' })).toBe('27015');
});

it('X2: volatility alone can make a deficit', async () => {
  // Three times 0.25132 gives 293.815 a unit.
  expect(await writersDeficit(await writing('P1000', 100), { volatility: '2' })).toBe(`${29_381 - 23_000}`);
});

it('X2: an option without a price takes the volatility of the nearest strike in its series', async () => {
  expect(await writersDeficit(await writing('C1000', 100), { volatility: '2' })).toBe(`${29_381 - 23_000}`);
});

it('X2: of the strikes that imply a volatility, the nearest gives it, and of two as near the same right', async () => {
  const market = await writing('C1000', 100, {}, option('C900', 'call', 900, 500), option('C1100', 'call', 1100, 500));
  expect(await writersDeficit(market, { volatility: '2' })).toBe(`${29_381 - 23_000}`);

  const later = (symbol, ...terms) => ({ ...option(symbol, ...terms), lastDay: '1403/01/21' });
  const withCall = (price) =>
    writing(
      'LATER',
      100,
      {},
      later('C', 'call', 990, price),
      later('P', 'put', 1010, 105),
      later('FAR', 'put', 900, 400),
    );
  const [cheap, dear] = [await withCall(50), await withCall(400)];
  expect(await writersDeficit(dear, { volatility: '2' })).toBe(await writersDeficit(cheap, { volatility: '2' }));
  // The put at 1,010 implies about 0.25 too; either of the others would be far from that.
  expect(Number(await writersDeficit(dear, { volatility: '2' })) / 10_000).toBeCloseTo(0.63, 1);
});

it('X2: one whose series has none takes the default, and the answer says so', async () => {
  const answer = await stressed(await writing('LATER', 100), { name: 'still' });
  expect(answer).toMatchObject({ defaultVolatility: 0.5, atDefaultVolatility: ['LATER'] });
});

it('X3, O4: a covered call counts for 0', async () => {
  const goods = { type: 'DepositAsset', account: 'writer', asset: 'X', units: 100 };
  expect(await writersDeficit(await writing('C1000', 100, { covered: true }, goods), { price: '5' })).toBe('0');
});
