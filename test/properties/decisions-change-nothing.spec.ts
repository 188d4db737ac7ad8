import { serialize } from 'node:v8';
import { marginRules } from '@payapay/apps/margin';
import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import type { Service } from '@payapay/runtime';
import {
  randomMarket,
  submissionsOf,
  TestMarket,
  withCorrections,
  withGuarantee,
  withOptionalTerms,
  withProtections,
  withQuotes,
} from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, seed) => 300 + seed);

function scenarioOf(seed: number) {
  const scenario = withProtections(
    withOptionalTerms(randomMarket(seed, { days: 4, commandsPerDay: 60, emergencies: seed % 2 === 1 }), seed),
    seed,
  );
  return withCorrections(seed % 2 === 0 ? withGuarantee(scenario, seed) : withQuotes(scenario, seed), seed);
}

/** Notes each request that a service decides, and each whose decision changes what a snapshot would hold. */
function watch(service: Service<unknown>) {
  const [decided, changed] = [new Set<string>(), new Set<string>()];
  const decide = service.decide.bind(service);
  function watched<Result>(type: string, work: () => Result): Result {
    const before = serialize(service.state);
    const result = work();
    if (!serialize(service.state).equals(before)) changed.add(type);
    return result;
  }
  // The host folds each event before it takes the next, so every stretch between two events is watched on its own.
  service.decide = function* (request, now) {
    decided.add(request.type);
    const events = watched(request.type, () => decide(request, now)[Symbol.iterator]());
    const next = () => watched(request.type, () => events.next());
    for (let step = next(); !step.done; step = next()) yield step.value;
  };
  return { decided, changed };
}

it.each(DECIDING_SERVICES.map(({ rules }) => rules.name))('no decision of %s changes its state', async (name) => {
  let requests = 0;
  for (const seed of SEEDS) {
    const market = await TestMarket.start();
    const { decided, changed } = watch(market.services.get(name));
    await market.play(scenarioOf(seed));
    await market.endDay();
    expect({ seed, changed: [...changed] }).toEqual({ seed, changed: [] });
    requests += decided.size;
  }
  expect(requests).toBeGreaterThan(0);
});

it.each(SEEDS)('no query of margin changes its state, seed %i', async (seed) => {
  const market = await TestMarket.start();
  const state = market.stateOf(marginRules);
  for (const [index, submission] of submissionsOf(scenarioOf(seed)).entries()) {
    await market.sequencer.play([submission]);
    if (index % 20 !== 0) continue;
    const before = serialize(state);
    for (const account of state.accounts.keys()) {
      market.ask('margin', 'account', { account });
      market.ask('margin', 'whatIf', { account, deposit: '1' });
    }
    market.ask('margin', 'priceMove', { share: '0.1', limit: 10 });
    expect({ index, isUnchanged: serialize(state).equals(before) }).toEqual({ index, isUnchanged: true });
  }
  expect(state.accounts.size).toBeGreaterThan(0);
});
