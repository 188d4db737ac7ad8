import { randomMarket, TestMarket, withGuarantee } from '@payapay/testing/market';
import { stressed } from './market';

const PERCENTS = Array.from({ length: 1101 }, (_, n) => n - 100);
const moveOf = (asset: string, percent: number) => ({
  name: `${percent}`,
  assets: { [asset]: { price: `${percent / 100}` } },
});

describe.each([1, 2, 3])('random market %d, in the middle of a day', (seed) => {
  let market: TestMarket;
  beforeAll(async () => {
    const scenario = withGuarantee(randomMarket(seed), seed);
    market = await TestMarket.start();
    await market.play(scenario.slice(0, Math.floor(scenario.length * 0.4)));
  });

  it('price-move and the stress test find the same deficits, and its rows add up to its totals', async () => {
    const { down, up } = market.ask('margin', 'priceMove', { share: '0.9', limit: 1000 });
    const { scenarios } = await stressed(market, moveOf('*', -90), moveOf('*', 90));
    const sum = (rows, field) => rows.reduce((total, row) => total + BigInt(row[field]), 0n);
    expect([down.deficits, up.deficits]).toEqual(scenarios.map(({ brokers }) => sum(brokers, 'deficits')));
    for (const { worst, calls, deficits } of [down, up])
      expect([sum(worst, 'call'), sum(worst, 'deficit')]).toEqual([calls, deficits]);
    expect(down.deficits + up.deficits).toBeGreaterThan(0n);
  });

  it('the reverse test finds what trying every percent finds', async () => {
    const { reverse, verdict } = await stressed(market, moveOf('*', 0));
    const { asset, fall, rise } = reverse[0];
    const exceeding = async (percents: number[]) =>
      (await stressed(market, ...percents.map((percent) => moveOf(asset, percent)))).scenarios
        .filter(({ cover2 }) => BigInt(cover2) > BigInt(verdict.capital) + BigInt(verdict.fund))
        .map(({ name }) => Math.abs(Number(name)));
    const [falls, rises] = [await exceeding(PERCENTS.slice(0, 101)), await exceeding(PERCENTS.slice(100, 1100))];
    expect([fall, rise]).toEqual([falls.at(-1), rises[0]]);
  });
});
