import { limitOf } from '@payapay/apps/margin/figures';
import { marginRules, type MarginState } from '@payapay/apps/margin';
import { sumOf, timestampOf } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import { explainTables, randomMarket, TestMarket, withCorrections, withGuarantee } from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, seed) => 1 + seed);

/** What the markets have put to the test. */
const met = new Set<string>();

/** A future's totals that pass their limits: the market's, and those of an account's broker and client. */
function excessesOf(state: MarginState, { account, symbol, side }: Event<'LotsBooked'>): bigint[] {
  const { broker, client, kind } = state.accounts.get(account);
  const future = state.reference.contracts.get(symbol);
  const group = state.limitGroups.get(future);
  const totals = { [kind]: group?.clients.get(client), broker: group?.brokers.get(broker.id), market: group?.market };
  return Object.entries(totals).map(([holder, sides]) => {
    const total = sides?.[side === 'buy' ? 'long' : 'short'] ?? 0n;
    const excess = total - (limitOf(state, future, holder) ?? total);
    return excess > 0n ? excess : 0n;
  });
}

/** Holders lose only what they fail to perform, and writers are fined only for what they fail to perform. */
function checkSettlement(tests: Event<'PerformanceTested'>[], results: Event<'Settled'>[]) {
  const [holders, writers] = ['long', 'short'].map((side) => tests.filter(({ direction }) => direction === side));
  const standing = sumOf(holders, ({ performs }) => performs);
  const assigned = results.filter(({ direction }) => direction === 'short');
  expect(sumOf(writers, ({ quantity }) => quantity)).toBe(sumOf(holders, ({ quantity }) => quantity));
  expect(sumOf(assigned, ({ contracts }) => contracts)).toBe(standing);
  for (const { account, direction, quantity, performs, withinLimits = performs } of tests) {
    const { delivered, defaulted, contracts } = results.find((result) => result.account === account);
    expect(delivered).toBeLessThanOrEqual(withinLimits);
    expect(defaulted).toBeLessThanOrEqual(quantity - performs);
    if (defaulted > 0n) met.add(`${direction} fails`);
    if (contracts < quantity) met.add('released');
  }
}

it.each(SEEDS)('O12: every exercise is settled when and as its parties were told, seed %i', async (seed) => {
  const shape = { hedged: true, deadlines: true, days: 4, commandsPerDay: 30, emergencies: seed % 3 === 0 };
  const plain = randomMarket(seed, shape);
  const market = await TestMarket.run(seed % 2 === 0 ? withGuarantee(plain, seed) : withCorrections(plain, seed));
  const state = marginRules.initial();
  const told = new Map<string, Event<'PerformanceDue'>>();
  let [tests, results] = [[], []];
  for (const { events, at } of market.entries) {
    for (const event of events) {
      const key = `${event.account} ${event.symbol} ${event.exercisedOn}`;
      const before = event.type === 'LotsBooked' && tests.length > 0 ? excessesOf(state, event) : undefined;
      marginRules.evolve(state, event, at);
      if (before) {
        met.add('futures');
        excessesOf(state, event).forEach((excess, index) => expect(excess).toBeLessThanOrEqual(before[index]));
      }
      if (event.type === 'PerformanceDue') told.set(key, event);
      if (event.type === 'DatesMoved') {
        for (const due of told.values()) {
          const move = event.moves.find(({ symbol, from }) => symbol === due.symbol && due.deadline.startsWith(from));
          if (move?.what === 'delivery') due.deadline = due.deadline.replace(move.from, move.to);
        }
      }
      if (event.type === 'SettleExercise') results = [];
      if (event.type === 'PerformanceTested') {
        expect(told.get(key)).toMatchObject({ quantity: event.quantity, deadline: timestampOf(at) });
        told.delete(key);
        tests.push(event);
      }
      if (event.type === 'Settled') results.push(event);
      if (event.type === 'ExerciseSettled') checkSettlement(tests, results);
      if (event.type === 'ExerciseSettled') tests = [];
    }
  }
  expect([...told.keys()]).toEqual([]);
  const { accounts, obligations } = market.tables();
  const owing = accounts.filter((row) =>
    obligations.some((due) => due.date === row.date && due.account === row.account),
  );
  expect((await explainTables(market.log, owing, [])).faults).toEqual([]);
});

it('the markets have holders and writers who fail, writers who are released, and futures that open', () => {
  expect([...met].sort()).toEqual(['futures', 'long fails', 'released', 'short fails']);
});
