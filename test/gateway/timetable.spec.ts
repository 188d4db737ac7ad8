import { timestampOf } from '@payapay/kernel';
import type { TestMarket } from '@payapay/testing/market';
import { listing, moveTo, product, smallMarket, SUNDAY } from './small-market';

const steps = (market: TestMarket, date = SUNDAY) =>
  market.entries
    .filter(
      ({ writer, events, at }) => writer === 'gateway' && !('by' in events[0]) && timestampOf(at).startsWith(date),
    )
    .map(({ at, events }) => `${timestampOf(at).slice(11, 16)} ${events[0].type}`);

it('G2, G3: a last day runs its steps in order, and its delivery comes on the next business day', async () => {
  const market = await smallMarket();
  await market.send(listing({ symbol: 'F0', lastDay: SUNDAY }));
  await market.send({ type: 'DeclareHoliday', date: '1402/01/21' });
  await moveTo(market, '1402/01/22 12:00');

  expect(steps(market)).toEqual([
    ...['00:00 DayBegan', '09:30 MovePhases', '10:00 MovePhases', '14:00 CloseOut', '14:59 CloseOut'],
    ...['15:00 MovePhases', '15:15 CloseNotices', '16:00 PickForCompensatory', '17:00 FixPrices', '17:00 Mark'],
    ...['17:00 PostCharges', '17:00 Expire', '17:00 PrepareTomorrow', '17:00 Judge', '17:00 DayEnded'],
  ]);
  expect(steps(market, '1402/01/21')).toEqual([]);
  expect(steps(market, '1402/01/22').at(-1)).toBe('12:00 Deliver');
});

it('G2: steps already due when a product is added do not run', async () => {
  const market = await smallMarket();
  await moveTo(market, '14:00');
  await market.send(product({ product: 'G' }));
  await moveTo(market, '14:59');

  expect(market.events('CloseOut').map((step) => step.product)).toEqual(['F', 'F', 'G']);
});

it('G3: the day end runs once, even if a product that closes later is defined after it', async () => {
  const market = await smallMarket();
  await moveTo(market, '18:00');
  await market.send(product({ product: 'G', sessions: [{ days: ['sun'], open: '19:00', close: '21:00' }] }));
  await market.endDay();

  expect(steps(market).at(-1)).toBe('17:00 DayEnded');
});

it('refuses to move the clock by a century, and stays where it was', async () => {
  const market = await smallMarket();

  expect(await moveTo(market, '1499/01/20 10:00')).toMatchObject({
    reason: 'notAllowed',
    message: expect.stringContaining('at most 3660 days'),
    at: `${SUNDAY} 08:00:00.000`,
  });
});
