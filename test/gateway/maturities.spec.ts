import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import { gatewayRules } from '@payapay/apps/gateway';
import { recompute, verify } from '@payapay/audit';
import { momentOf } from '@payapay/kernel';
import { TestMarket } from '@payapay/testing/market';
import { listing, moveTo, order, product, smallMarket, SUNDAY } from './small-market';

const options = (maturities, terms = {}) =>
  product({
    ...{ product: 'O', rulebook: 'ime-options', band: undefined, maturities },
    margin: { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 100 },
    option: { strikeStep: 100, strikesEachSide: 1 },
    ...terms,
  });
const PRICE = { type: 'RecordAssetPrice', asset: 'X', price: 1000 };
const amend = (maturities, from = SUNDAY) => ({ type: 'AmendProduct', product: 'F', from, maturities, reason: 'Why' });

async function marketOf(first, ...rest) {
  const market = await TestMarket.start();
  const replies = await market.sendAll([{ at: `${SUNDAY} 08:00`, ...first }, ...rest]);
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
  return market;
}

const listed = (market) => market.events('ContractListed').map(({ symbol, lastDay }) => `${symbol} ${lastDay}`);
const alerts = (market) => market.events('AlertRaised').filter(({ kind }) => kind === 'noSuccessor');

it('a future and its options list themselves for a year of holidays, and can be traded in every month', async () => {
  // Invented: a last day alone, a whole week around one, and a new year that takes Esfand's into Farvardin.
  const holidays = ['1402/03/31', '1402/06/28', '1402/06/29', '1402/07/01', '1402/07/02', '1402/07/03'];
  holidays.push('1402/12/23', '1402/12/26', '1402/12/27', '1402/12/28', '1402/12/29', '1403/01/01', '1403/01/04');
  const market = await marketOf(
    product({ band: undefined, maturities: { ahead: 2, weekday: 'wed' } }),
    options({ ahead: 1, dayOfMonth: 15, futuresOf: 'F' }),
    PRICE,
    ...holidays.map((date) => ({ type: 'DeclareHoliday', date })),
    { type: 'RegisterBroker', broker: 'K1' },
    ...['A', 'B'].flatMap((account) => [
      { type: 'OpenAccount', account, broker: 'K1' },
      { type: 'Deposit', account, amount: 10_000_000 },
    ]),
  );
  const firstSundays = '02/03 03/07 04/04 05/01 06/05 07/09 08/07 09/05 10/03 11/01 12/06'.split(' ');
  for (const date of [...firstSundays.map((day) => `1402/${day}`), '1403/01/12']) {
    const month = date.slice(0, 7).replace('/', '');
    await moveTo(market, `${date} 11:00`);
    for (const symbol of [`F-${month}`, `O-${month}C1000`]) {
      const price = symbol.startsWith('F') ? 1000 : 50;
      await market.sendAll([
        order(`${symbol}-b`, 'A', 'buy', 1, price, { symbol }),
        order(`${symbol}-s`, 'B', 'sell', 1, price, { symbol }),
      ]);
    }
  }
  await moveTo(market, '1403/01/20 20:00');

  expect(market.events('Refused', 'CommandRefused')).toEqual([]);
  expect(market.events('Traded')).toHaveLength(24);
  const expiries = market.entries.filter(({ events }) => events[0]?.type === 'Expire').map(({ at }) => at);
  const lastWednesdays = '01/30 02/27 04/03 04/28 05/25 07/04 07/26 08/24 09/29 10/27 11/25'.split(' ');
  expect(expiries).toEqual(
    [...lastWednesdays.map((day) => `1402/${day}`), '1403/01/05'].map((date) => momentOf(`${date} 17:00:00.000`)),
  );
  expect(market.events('SeriesListed').filter(({ prefix, future }) => prefix.slice(1) !== future.slice(1))).toEqual([]);
  const { live } = market.stateOf(gatewayRules).reference;
  expect(live.map(({ symbol }) => symbol)).toEqual([
    ...['F-140301', 'F-140302'],
    ...['C1000', 'C1100', 'C900', 'P1000', 'P1100', 'P900'].map((rest) => `O-140302${rest}`),
  ]);
  expect(alerts(market)).toEqual([]);
  expect((await verify(market.log)).fault).toBeUndefined();
  const rules = DECIDING_SERVICES.map((service) => service.rules);
  expect(await recompute(market.log, rules)).toMatchObject({ differences: 0 });
});

it.each([
  [{ ahead: 2, months: [6, 12] }, ['F-140206 1402/06/31', 'F-140212 1402/12/29']],
  [{ ahead: 1, months: [7], dayOfMonth: 31, prefix: 'GC' }, ['GC140207 1402/07/30']],
  [{ ahead: 2, dayOfMonth: 21, weekday: 'wed' }, ['F-140202 1402/02/20', 'F-140203 1402/03/17']],
  [{ ahead: 1, dayOfMonth: 1, weekday: 'wed' }, ['F-140202 1402/02/06']],
  [{ ahead: 1, dayOfMonth: 20 }, ['F-140202 1402/02/20']],
])('the rule %j lists %j', async (maturities, expected) => {
  const market = await marketOf(product({ maturities }));
  await market.endDay();
  expect(listed(market)).toEqual(expected);
});

it('T3: a future with a band gets no base price, and one without gets that of the latest maturity', async () => {
  const rule = { ahead: 1, months: [2], weekday: 'wed', readinessDays: 3 };
  const [banded, free] = [await smallMarket(), await smallMarket({ band: undefined })];
  for (const market of [banded, free]) {
    await market.sendAll([amend(rule), { ...PRICE, price: 700 }]);
    await market.endDay();
  }
  const dates = { firstDay: '1402/01/21', lastDay: '1402/02/27', readinessDay: '1402/02/24' };
  const future = { type: 'ContractListed', symbol: 'F-140202', product: 'F', ...dates };
  expect([banded, free].map((market) => market.events('ContractListed')[1])).toEqual([
    future,
    { ...future, basePrice: 1000n },
  ]);
});

it("a month that was listed by hand or delisted is left alone, and another product's symbol is not taken", async () => {
  const market = await marketOf(
    product({ maturities: { ahead: 3 } }),
    listing({ lastDay: '1402/02/10' }),
    product({ product: 'G' }),
    listing({ product: 'G', symbol: 'F-140203' }),
  );
  await moveTo(market, '1402/01/21 08:00');
  const delisting = { type: 'DelistContract', symbol: 'F-140201', reason: 'Too short' };
  expect(await market.send(delisting)).toMatchObject({ accepted: true });
  await market.endDay();
  expect(listed(market).slice(2)).toEqual(['F-140201 1402/01/31', 'F-140203.2 1402/03/31']);
});

it('O1: a series waits for a price, and each gets its strikes in an entry of its own', async () => {
  const market = await marketOf(options({ ahead: 24 }, { option: { strikeStep: 10, strikesEachSide: 2 } }));
  await moveTo(market, '1402/01/21 08:00');
  expect(listed(market)).toEqual([]);
  await market.send(PRICE);
  await market.endDay();
  const counts = market.entries.map(({ events }) => events.filter(({ type }) => type === 'ContractListed').length);
  expect(counts.filter((count) => count > 0)).toEqual(Array(24).fill(10));
});

it('T11: a halted product gets no new maturity, and its expiry raises the alert', async () => {
  const market = await marketOf(product({ maturities: { ahead: 1, dayOfMonth: 22 } }));
  await market.send({ at: '1402/01/21 08:00', type: 'Halt', symbol: 'F-140201' });
  await moveTo(market, '1402/01/22 20:00');
  expect(listed(market)).toEqual(['F-140201 1402/01/22']);
  expect(alerts(market)).toMatchObject([{ symbol: 'F-140201' }]);
});

it('a series that follows the only one raises no alert', async () => {
  const market = await marketOf(options({ ahead: 1, dayOfMonth: 22 }), PRICE);
  await moveTo(market, '1402/01/22 20:00');
  expect([market.events('Exercise').length, listed(market).length, alerts(market)]).toEqual([6, 12, []]);
});

it.each([
  ['real', [], 1],
  ['real', [listing({ symbol: 'F0' })], 0],
  ['real', [amend({ ahead: 0 })], 0],
  ['simulated', [], 0],
])('on a %s clock, two contracts that expire together after %j raise %i alerts', async (clock, more, count) => {
  let now = momentOf(`${SUNDAY} 08:00:00.000`);
  const market = await TestMarket.start({ clock, wallClock: () => now, grace: Infinity });
  const contracts = ['F1', 'F2'].map((symbol) => listing({ symbol, lastDay: SUNDAY }));
  await market.sendAll([
    { ...product(), ...(clock === 'simulated' && { at: `${SUNDAY} 08:00` }) },
    ...contracts,
    ...more,
  ]);
  now = momentOf(`${SUNDAY} 20:00:00.000`);
  await (clock === 'real' ? market.send(PRICE) : market.endDay());
  await market.stop();
  const message = 'F2 expires today, and F has no later contract';
  expect(market.events('Expire')).toHaveLength(2);
  expect(alerts(market)).toEqual(
    Array(count).fill({ type: 'AlertRaised', kind: 'noSuccessor', asset: 'X', symbol: 'F2', message }),
  );
});

it('a rule that could list nothing is refused', async () => {
  const market = await smallMarket();
  const replies = await market.sendAll([
    options({ ahead: 1 }, { option: {} }),
    options({ ahead: 1, futuresOf: 'NONE' }),
    amend({ ahead: 1, futuresOf: 'F' }),
  ]);
  expect(replies.map(({ message }) => message)).toEqual([
    'O is not a product of options with strikeStep and strikesEachSide',
    expect.stringContaining('NONE'),
    'futuresOf needs F to be a product of options, and F one of futures',
  ]);
});
