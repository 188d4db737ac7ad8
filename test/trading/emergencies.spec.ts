import { momentOn } from '@payapay/kernel';
import { buy, deal, MONDAY, open, sell, SUNDAY } from './market';

const measure = (type: string, fields = {}) => ({ type, product: 'F', reason: 'A drill', ...fields });
const spot = (price: number) => ({ type: 'RecordAssetPrice', asset: 'X', price });

it('M12: closing every position cancels the forced orders too, and so ends the round', async () => {
  const { at, statusOf, account } = await open({ funds: { A: 5000 } });
  await at('10:05', deal('A', 'S', 2, 1000));
  await at('15:30', { type: 'FreezeAccount', account: 'A' });
  expect(await at('16:01', measure('CloseAllPositions'), buy('late', 'T', 2, 1000))).toEqual(['ok', 'wrongPhase']);
  await at('16:30');
  expect(statusOf('force:1')).toBe('cancelled');
  expect(account('A').positions).toEqual([]);
});

it('M12, T11: a reopening auction that was held to the close keeps its time when the close moves later', async () => {
  const { at, trades } = await open();
  await at('14:50', { type: 'Halt', symbol: 'F1' }, { type: 'Resume', symbol: 'F1' }, deal('S', 'T', 1, 1000));
  await at('14:55', measure('ChangeHours', { preOpen: '09:30', open: '10:00', close: '16:00' }));
  await at('15:00');
  expect(trades()).toEqual(['S T 1@1000 auction']);
});

it('M12: a queue that is left from yesterday is a trading knot an hour after the open, without any order', async () => {
  const { at, alerts } = await open();
  await at('14:30', deal('S', 'T', 100, 1000), buy('queue', 'S', 3, 1050, { validity: 'gtc' }));
  await at(`${MONDAY} 12:00`);
  expect(alerts()).toMatchObject([{ kind: 'tradingKnot', at: momentOn(MONDAY, '11:00') }]);
});

it('M12: a narrower band can make a queue of resting orders', async () => {
  const { at, alerts } = await open();
  await at('14:30', deal('S', 'T', 100, 1000));
  await at(`${MONDAY} 10:05`, sell('queue', 'S', 3, 980));
  await at('12:00', { type: 'SetBand', symbol: 'F1', band: '0.02' });
  expect(alerts()).toMatchObject([{ kind: 'tradingKnot', at: momentOn(MONDAY, '12:00') }]);
});

it('M12: an asset that swings from beyond one bound to beyond the other alerts twice', async () => {
  const { at, alerts } = await open({ more: [spot(1000)] });
  await at(`${SUNDAY} 11:00`, spot(1101), spot(1200), spot(899));
  expect(alerts().map(({ message }) => message)).toEqual([
    'X has moved from 1,000 to 1,101, more than twice the band of 0.05',
    'X has moved from 1,000 to 899, more than twice the band of 0.05',
  ]);
});

it('M12: a measure needs a reason', async () => {
  const { at } = await open();
  await expect(at('10:00', { type: 'BarOpening', product: 'F' })).rejects.toThrow(/reason/);
});
