import type { NamedScenario } from '@payapay/api';
import { CrowdedMarket, order } from '../support/crowded-market';
import { type Line, type Sample, secondsUntil, type Trial } from '../support/line';

const IN_DAY_ENDS = 'its time, in day ends';
const ORDERS_BESIDE = "orders' time beside it, against alone";
const ORDERS = 30_000;

/** From a fall of 98% to a rise of 400%. */
const SCENARIOS: NamedScenario[] = Array.from({ length: 100 }, (_, n) => ({
  name: `${n}`,
  moves: [{ priceMove: (n < 50 ? (n - 49) / 50 : (n - 49) / 12.5).toFixed(2) }],
}));

/** An account is long or short 10 contracts, with money for half of their value, so most scenarios break it or its counterpart. */
async function stressOf(accounts: number, folder: string): Promise<Sample> {
  const market = await CrowdedMarket.open(accounts, folder, 5000n);
  await market.secondsToSend(accounts, order);
  const dayEnd = await secondsUntil(() => market.endDay());
  await market.queries.ask('risk', 'results', {});

  const stress = async (): Promise<void> => {
    const { scenarios } = await market.queries.ask('risk', 'stress', { scenarios: SCENARIOS });
    if (scenarios.at(-1)?.brokers.every(({ deficits }) => deficits === '0')) throw new Error('Nobody lost');
  };
  const value = await secondsUntil(stress);

  await market.moveTo(1, '10:00');
  const orders = (from: number): Promise<number> =>
    market.secondsToSend(ORDERS, (n) => ({ ...order(from + n), order: `again-${from + n}`, quantity: 1n }));
  const alone = await orders(0);
  const [beside] = await Promise.all([orders(ORDERS), stress()]);
  await market.running.stop();
  return { value, besides: { [IN_DAY_ENDS]: value / dayEnd, [ORDERS_BESIDE]: beside / alone } };
}

const trial = (accounts: number): Trial => ({
  name: `${accounts.toLocaleString('en-US')} accounts`,
  run: ({ scratch }) => stressOf(accounts, scratch),
});

export const stressLine: Line = {
  name: 'stress',
  describe: () => 'a stress test of 100 scenarios and its reverse test, from the question to the answer',
  unit: 'seconds',
  mostRounds: 1,
  subject: trial(1_000_000),
  baseline: trial(100_000),
  target: { atMost: 12 },
  ceilings: { [IN_DAY_ENDS]: 1, [ORDERS_BESIDE]: 1 / 0.9 },
};
