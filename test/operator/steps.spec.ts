import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryBus, MemoryIndex, MemoryLog } from '@payapay/adapters/memory';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { backUp } from '@payapay/apps/audit/backup';
import { restore } from '@payapay/apps/audit/restore';
import { gatewayRules, Sequencer } from '@payapay/apps/gateway';
import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import { invariant } from '@payapay/kernel';
import { causeWhen, Host, Service } from '@payapay/runtime';
import { filesIn } from '@payapay/storage';
import { submissionsOf, TestMarket } from '@payapay/testing/market';
import {
  accepted,
  account,
  listing,
  MONDAY,
  moveTo,
  product,
  refusedAs,
  smallMarket,
  SUNDAY,
  trade,
} from '../corrections/market';

const amend = (id: string, from: string, terms = {}) => ({
  ...{ type: 'AmendProduct', product: id, from, reason: 'A new fee' },
  ...{ fees: { trade: { exchange: '0.0003' } }, ...terms },
});

async function copyOf(entries): Promise<MemoryLog> {
  const log = new MemoryLog();
  await log.append(entries);
  return log;
}

it('terms that change for 1,100 products at one midnight all come into force, each in a round of its own', async () => {
  const market = await smallMarket();
  const ids = Array.from({ length: 1100 }, (_, index) => `${index}`.padStart(64, '"'));
  const sessions = [{ days: ['sat'], open: '10:00', close: '15:00' }];
  await market.play(ids.flatMap((id) => [product({ product: id, sessions }), amend(id, MONDAY)]));
  expect(await moveTo(market, `${MONDAY} 08:00`)).toEqual(accepted);
  const amended = [...market.sequencer.state.reference.products.values()].filter(
    ({ terms }) => terms.fees.trade?.exchange === '0.0003',
  );
  expect([amended.length, market.events('ChangeTerms').length]).toEqual([1100, 1100]);
});

it.each([
  ['a fee from tomorrow', amend('F', MONDAY)],
  ['a fee from today', amend('F', SUNDAY)],
  ['hours from tomorrow', amend('F', MONDAY, { sessions: [{ days: ['sat'], open: '10:00', close: '12:00' }] })],
  ["a product's holiday", { type: 'DeclareHoliday', product: 'F', date: MONDAY }],
  ['a listing', listing({ symbol: 'F2' })],
])("%s reads nothing of another product's contracts or terms", async (_, command) => {
  const market = await smallMarket();
  await market.sendAll([product({ product: 'G' }), listing({ product: 'G', symbol: 'G1' }), { type: 'AdvanceClock' }]);
  const read = jest.fn();
  const spy = (target: object, field: string): void => {
    const value = target[field];
    Object.defineProperty(target, field, { enumerable: true, get: () => (read(field), value) });
  };
  for (const { name, state } of market.services.values()) {
    spy(state.reference.products.get('G'), 'periods');
    // As terms come into force, matching looks at every book for a queue at its limit (M12).
    for (const field of name === 'matching' ? ['listing'] : ['product', 'listing'])
      spy(state.reference.contracts.get('G1'), field);
  }
  expect(await market.sendAll([command, { type: 'AdvanceClock' }])).toEqual([accepted, accepted]);
  expect(read).not.toHaveBeenCalled();
});

describe('a step that breaks an invariant', () => {
  const CURE = { type: 'Deposit', account: 'A', amount: 7 };

  /** Stands for a fault in the rules: the step fails until 7 rials have been paid in. */
  function faultAt(step: string) {
    let cured = false;
    const fold = (event): void => {
      if (event.type === 'Deposited' && event.amount === 7n) cured = true;
      invariant(cured || event.type !== step, 'the step can run');
    };
    const nothing = () => Promise.resolve(undefined);
    return { name: 'fault', fold, restore: nothing, reset: () => undefined, checkpoint: () => nothing };
  }

  /** A buys 10 at 1,000 from B, and the price is set at 1,010, so the day end pays it 10 × 10 × 10 = 1,000. */
  async function tradedMarket() {
    const market = await smallMarket({ fees: { trade: { broker: '0', exchange: '0', regulator: '0' } } });
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 10, 1000);
    await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price: 1010 });
    return market;
  }

  async function cureAndGoOn(log: MemoryLog, step: string): Promise<void> {
    const market = await TestMarket.start({ log, held: true, members: [faultAt(step)] });
    const later = `${MONDAY} 08:00`;
    expect(await market.sendAll([CURE, amend('F', MONDAY), { type: 'ReleaseClock' }])).toEqual([
      accepted,
      accepted,
      accepted,
    ]);
    await moveTo(market, later);
    expect(account(market, 'A').balance).toBe(101_007n);
    expect(market.events('FixPrices', 'Mark', 'PostCharges', 'PrepareTomorrow', 'Judge', 'DayEnded')).toHaveLength(6);
  }

  it.each(['FixPrices', 'Mark', 'PostCharges', 'PrepareTomorrow', 'Judge', 'DayEnded'])(
    'at %s fails every start, until the market is started held and put right',
    async (step) => {
      const whole = await tradedMarket();
      await moveTo(whole, '18:00');
      const before = whole.log.entries.slice(
        0,
        whole.entries.findIndex(({ events }) => events[0]?.type === step),
      );
      const failing = await TestMarket.start({ log: await copyOf(before), members: [faultAt(step)] });
      await expect(moveTo(failing, '18:00')).rejects.toThrow();
      expect(failing.host.status.current.cause.message).toBe('Expected that the step can run');
      await cureAndGoOn(failing.log, step);
    },
  );

  it('is not passed by a later time, and within a day end lets in nothing that the day end rests on', async () => {
    const whole = await tradedMarket();
    await moveTo(whole, '18:00');
    const before = whole.log.entries.slice(
      0,
      whole.entries.findIndex(({ events }) => events[0]?.type === 'Judge'),
    );
    const market = await TestMarket.start({ log: await copyOf(before), held: true });
    expect(await market.send({ ...CURE, at: `${MONDAY} 08:00` })).toMatchObject({ at: `${SUNDAY} 17:00:00.000` });
    expect(await market.send(product({ product: 'G' }))).toEqual(refusedAs('wrongPhase'));
    expect(market.events('Judge')).toEqual([]);
  });

  it('on a cluster leaves a round unanswered, which a backup of the finished rounds leaves out', async () => {
    const log = await copyOf((await tradedMarket()).log.entries);
    const sharing = { bus: new MemoryBus(), topic: 'log', pollMilliseconds: 5 };
    const [front, back] = [new Host({ log, sharing }), new Host({ log, sharing })];
    const gateway = new Service(gatewayRules);
    front.join(gateway);
    const sequencer = new Sequencer(front, gateway, { index: new MemoryIndex() });
    for (const member of [...DECIDING_SERVICES.map(({ rules }) => new Service(rules)), faultAt('Judge')])
      back.join(member);
    await Promise.all([front.start(), back.start()]);
    sequencer.open('simulated');
    void sequencer.submit(submissionsOf([{ type: 'AdvanceClock', at: `${SUNDAY} 18:00` }]));
    await causeWhen(back.status, 'failed');
    await Promise.all([front.stop(), back.stop()]);
    await expect(TestMarket.start({ log, held: true, members: [faultAt('Judge')] })).rejects.toThrow(
      'the step can run',
    );

    const [stuck, fresh] = [0, 1].map(() => mkdtempSync(join(tmpdir(), 'payapay-')));
    const stored = new SqliteLog(filesIn(stuck).log);
    await stored.append(log.entries).finally(() => stored.close());
    await backUp({ data: stuck }, join(stuck, 'backup'), true);
    await restore(join(stuck, 'backup'), { data: fresh }, []);
    const [restored, entries] = [new SqliteLog(filesIn(fresh).log), []];
    for await (const batch of restored.read(1)) entries.push(...batch);
    await restored.close();
    for (const folder of [stuck, fresh]) rmSync(folder, { recursive: true });
    expect(entries.slice(0, log.entries.length - 1)).toEqual(log.entries.slice(0, -1));
    await cureAndGoOn(await copyOf(entries), 'Judge');
  });
});
