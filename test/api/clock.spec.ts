import { momentOn } from '@payapay/kernel';
import { ServedMarket } from '@payapay/testing/api';
import { OPENING, order, SUNDAY } from './market';

it('a real clock stamps commands itself, and after downtime is held until the operator releases it', async () => {
  let now = momentOn(SUNDAY, '09:59');
  const market = await ServedMarket.start({ clock: 'real', wallClock: () => now, brokers: ['K1'] });
  const clock = async () => (await market.get('/v1/clock', 'K1')).body;
  try {
    await market.send([...OPENING, { type: 'PostCollateral', broker: 'K1', amount: 1_000_000_000 }]);
    now = momentOn(SUNDAY, '10:01');
    const stamped = await market.send(order('1', 'A', 'buy', 1, 1000, { at: '1403/01/01 12:00' }), 'K1');
    expect(stamped).toMatchObject({ accepted: true, at: `${SUNDAY} 10:01:00.000` });
    expect((await market.post('/v1/scenario', [])).status).toBe(409);

    await market.restart(() => (now = momentOn('1402/01/22', '10:30')));
    await market.restart();
    expect(await clock()).toMatchObject({ kind: 'real', held: true, overdue: `${SUNDAY} 14:00:00.000` });
    for (const path of ['/v1/commands', '/v1/commands?dryRun=true']) {
      const { status, body } = await market.post(path, order('2', 'A', 'buy'), 'K1');
      expect([status, body.detail]).toEqual([503, expect.stringContaining('held')]);
    }
    expect((await market.get('/ready', null)).status).toBe(200);
    expect((await market.get('/metrics')).text).toContain('payapay_clock_held{service="payapay"} 1');

    await market.send([{ type: 'DeclareHoliday', date: '1402/01/21' }, { type: 'ReleaseClock' }]);
    expect(await market.send(order('2', 'A', 'buy'), 'K1')).toMatchObject({
      accepted: true,
      at: '1402/01/22 10:30:00.000',
    });
    expect(await clock()).toMatchObject({ held: false, lastDayEnd: SUNDAY });
  } finally {
    await market.stop();
  }
});
