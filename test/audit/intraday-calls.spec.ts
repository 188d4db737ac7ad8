import { explain, type Explanation, explanationText, slipsIn } from '@payapay/audit';
import { dateOf, sumOf } from '@payapay/kernel';
import { randomMarket, TestMarket, withCorrections, withGuarantee } from '@payapay/testing/market';
import { listing, MONDAY, moveTo, open, product, smallMarket, SUNDAY, trade } from '../corrections/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 3) }, (_, seed) => seed);

const nodesOf = (tree: Explanation): Explanation[] => [tree, ...tree.parts.flatMap(nodesOf)];
const valuesOf = (tree: Explanation, key: string) =>
  nodesOf(tree).flatMap((node) => (node.key === key && node.operation !== 'above' ? node.value : []));
const callsOf = (market: TestMarket, account: string, date: string, broker?: string) =>
  explain(market.log, { figure: 'intradayCall', account, date }, broker);

it('M11: a call is explained at once, from the live price, and stays as it was when the day goes on', async () => {
  const market = await smallMarket({ fees: { perContract: { exchange: 5 } } });
  await open(market, 'C', 'K1', 2010);
  await moveTo(market, '11:00');
  await trade(market, 'C', 'B', 2, 1000);
  await trade(market, 'A', 'B', 8, 950);
  await market.send({ type: 'CallIntraday' });
  await market.host.durable();
  // The live price is (2,000 + 7,600) / 10 = 960. Funds are 2,010 − 10 − 20 × 40 = 1,200, below 1,400.
  const first = await callsOf(market, 'C', SUNDAY, 'K1');
  const figures = ['call.intraday', 'funds', 'funds.loss', 'price.live', 'minimum'].map((key) =>
    valuesOf(first.tree, key),
  );
  expect(figures.flat()).toEqual(['800', '1200', '800', '960', '1400']);
  expect(explanationText(first)).toMatch(
    /^Account C on 1402\/01\/20, as of .*\n\nIntraday call at 11:00:00: 800, as 1,200 is below 1,400/,
  );

  await market.send({ type: 'Deposit', account: 'C', amount: 800 });
  await market.send({ type: 'SetAdditionalMargin', symbol: 'F1', amount: 500 });
  await market.send({ type: 'CallIntraday' });
  await moveTo(market, `${MONDAY} 08:00`);
  const { tree } = await callsOf(market, 'C', SUNDAY);
  expect([tree.value, ...valuesOf(tree, 'call.intraday'), ...valuesOf(tree, 'balance')]).toEqual([
    '1800',
    '800',
    '1000',
    '2010',
    '2810',
  ]);
  expect(slipsIn(tree)).toEqual([]);

  await expect(callsOf(market, 'C', SUNDAY, 'K2')).rejects.toThrow('No account C had an intraday call on 1402/01/20');
  await expect(callsOf(market, 'A', SUNDAY)).rejects.toThrow('No account A had an intraday call');
});

it("M11, O11: yesterday's spread keeps its credit, and one that was opened today has none", async () => {
  const market = await smallMarket();
  const margin = { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 100, offset: 'spreads' };
  await market.sendAll([
    { type: 'RecordAssetPrice', asset: 'X', price: 1000 },
    product({ product: 'O', rulebook: 'ime-options', margin, band: undefined }),
    ...[1000, 1050].map((strike) =>
      listing({ symbol: `C${strike}`, product: 'O', right: 'call', strike, basePrice: 20 }),
    ),
  ]);
  await open(market, 'W', 'K1', 3200);
  for (const date of [SUNDAY, MONDAY]) {
    await moveTo(market, `${date} 11:00`);
    await trade(market, 'W', 'B', 1, 20, 'C1050');
    await trade(market, 'B', 'W', 1, 20, 'C1000');
  }
  await market.sendAll([{ type: 'SetAdditionalMargin', symbol: 'C1000', amount: 1000 }, { type: 'CallIntraday' }]);
  await market.host.durable();
  // The base is 2,000. Yesterday's needs 2,200 + 1,000, less a credit of 2,200 − 500. Today's needs 2,100 + 1,000.
  const { tree } = await callsOf(market, 'W', MONDAY);
  const figures = ['required.credit', 'margin', 'margin.initial', 'required', 'call.intraday'].map((key) =>
    valuesOf(tree, key),
  );
  expect(figures.flat()).toEqual(['1700', '3200', '3100', '4600', '1400']);
  expect(slipsIn(tree)).toEqual([]);
});

/** Now and then margins jump for a moment, and accounts are called. */
function withIntradayCalls(scenario) {
  const symbols = scenario.flatMap(({ type, symbol }) => (type === 'ListContract' ? symbol : []));
  const marginOf = (at, amount) => symbols.map((symbol) => ({ at, type: 'SetAdditionalMargin', symbol, amount }));
  return scenario.flatMap((line, index) => {
    const { at } = line;
    const isDue = index % 25 === 24;
    return isDue ? [line, ...marginOf(at, 60_000), { at, type: 'CallIntraday' }, ...marginOf(at, 0)] : [line];
  });
}

let explained = 0;

it.each(SEEDS)('M11: every intraday call of random market %i has a tree that adds up', async (seed) => {
  const plain = randomMarket(seed, { days: 3, commandsPerDay: 40, thin: true, hedged: seed % 3 === 0 });
  const scenario = [plain, withCorrections(plain, seed), withGuarantee(plain, seed, 30)][seed % 3];
  const market = await TestMarket.run(withIntradayCalls(scenario));
  const calls = market.entries.flatMap(({ at, events }) =>
    events.flatMap((event) => (event.type === 'MarginCalled' && event.intraday ? { ...event, date: dateOf(at) } : [])),
  );
  explained += calls.length;
  for (const { account, date } of calls) {
    const { tree } = await callsOf(market, account, date);
    const own = calls.filter((call) => call.account === account && call.date === date);
    expect([account, date, tree.value, slipsIn(tree)]).toEqual([
      account,
      date,
      `${sumOf(own, ({ amount }) => amount)}`,
      [],
    ]);
  }
});

it('M11: those markets have intraday calls', () => {
  expect(explained).toBeGreaterThan(SEEDS.length);
});
