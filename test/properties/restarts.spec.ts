import { join } from 'node:path';
import { MemoryIndex, MemoryLog, MemorySnapshots } from '@payapay/adapters/memory';
import { gatewayRules } from '@payapay/apps/gateway';
import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import { partsOf, stateIn } from '@payapay/runtime';
import {
  Dice,
  randomMarket,
  scenarioIn,
  submissionsOf,
  TestMarket,
  withCorrections,
  withGuarantee,
  withOptionalTerms,
  withProtections,
  withQuotes,
} from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 7) }, (_, seed) => 100 + seed);
/** The markets from this seed on have a default. */
const FIRST_WITH_DEFAULT = 104;

const RULES = [gatewayRules, ...DECIDING_SERVICES.map(({ rules }) => rules)];

const snapshotOf = (state: unknown, unshared?: readonly string[]) => Buffer.concat([...partsOf(state, unshared)]);

const seen = new Set<string>();

describe.each(SEEDS)('random market %i ends on the same hash', (seed) => {
  const drawn = randomMarket(seed, { days: 4, emergencies: seed % 3 === 0, thin: true });
  const plain = seed % 3 === 1 ? withOptionalTerms(drawn, seed) : drawn;
  const withoutDefault = seed % 2 === 0 ? withProtections(plain, seed) : plain;
  const scenario = seed < FIRST_WITH_DEFAULT ? withQuotes(withoutDefault, seed) : withGuarantee(plain, seed);
  const submissions = submissionsOf(seed % 2 === 0 ? scenario : withCorrections(scenario, seed));
  let clean: string;

  async function play(market: TestMarket, from: number, to?: number) {
    await market.sequencer.play(submissions.slice(from, to));
    await market.host.durable();
    return market.host.head.hash;
  }

  beforeAll(async () => {
    const market = await TestMarket.start();
    clean = await play(market, 0);
    for (const { events } of market.entries) for (const { type } of events) seen.add(type);
  });

  it('when every state goes through a snapshot after every command', async () => {
    const market = await TestMarket.start();
    for (const [index, submission] of submissions.entries()) {
      await market.sequencer.play([submission]);
      for (const { name, unshared } of RULES) {
        const service = market.services.get(name);
        const before = service.state;
        service.state = stateIn(snapshotOf(before, unshared));
        // What is shared shows in a snapshot that takes nothing for unshared.
        if (unshared && index % 20 === 0) expect(snapshotOf(service.state).equals(snapshotOf(before))).toBe(true);
      }
    }
    expect(market.host.head.hash).toBe(clean);
  });

  it.each([
    ['a full replay', false],
    ['the last snapshots and the tail', true],
  ])('when it restarts, again and again, from %s', async (_how, keeps) => {
    const dice = new Dice(seed);
    const kept = { log: new MemoryLog(), ...(keeps && { snapshots: new MemorySnapshots(), index: new MemoryIndex() }) };
    let hash = '';
    for (let from = 0; from < submissions.length;) {
      const to = from + dice.between(10, 70);
      const market = await TestMarket.start(kept);
      hash = await play(market, from, to);
      await market.stop();
      from = to;
    }
    expect(hash).toBe(clean);
  });
});

it('those markets hold pledges, calls, offers, moved accounts and losses', () => {
  const wanted = [
    'CollateralPledged',
    'CollateralCallOverdue',
    'PortfolioBid',
    'AccountMoved',
    'LossShared',
    'LossRepaid',
  ];
  expect(wanted.filter((type) => !seen.has(type))).toEqual([]);
});

it.each([
  ['T8: places after amendments', 'trading/growing-an-order-loses-its-place'],
  ['T6: the last trade price', 'trading/voided-trade-is-not-the-last-trade'],
  ['T5: stops', 'trading/triggered-stops-enter-in-turn'],
  ['M7: a round in progress', 'default/compensatory-auction-runs-four-rounds'],
  ['M11: a deadline', 'emergencies/intraday-call-goes-by-the-live-price'],
])('%s: a restart from snapshots after every command changes nothing', async (_what, name) => {
  const scenario = scenarioIn(join(__dirname, '../scenarios', `${name}.jsonl`));
  const kept = { log: new MemoryLog(), snapshots: new MemorySnapshots(), index: new MemoryIndex() };
  for (const submission of submissionsOf(scenario)) {
    const market = await TestMarket.start(kept);
    await market.sequencer.play([submission]);
    await market.stop();
  }
  const [restarted, clean] = [await TestMarket.run([], kept), await TestMarket.run(scenario)];
  expect(restarted.host.head.hash).toBe(clean.host.head.hash);
});
