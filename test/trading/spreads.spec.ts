import { join } from 'node:path';
import { exportLine, exportReader } from '@payapay/audit';
import { readCommand } from '@payapay/input';
import { explainTables, scenarioIn, TestMarket } from '@payapay/testing/market';

const scenario = (name: string) => scenarioIn(join(__dirname, `../scenarios/${name}.jsonl`));

/** On 1402/01/20 A sells C1000 and buys C1100. The asset then rises to 1,500, so m is 8,000, and A has 4,300. */
const CALL_SPREAD = scenario('spreads/long-leg-is-not-sold-without-the-funds').split('\n').slice(0, 14).join('\n');
const PAIR = { kind: 'vertical', short: 'C1000', hedge: 'C1100', quantity: 1n, needs: 1000n, credit: 7000n };
const SELL_HEDGE = {
  type: 'PlaceOrder',
  order: 'x',
  account: 'A',
  symbol: 'C1100',
  side: 'sell',
  quantity: 1,
  price: 20,
};

async function nextMorning() {
  const market = await TestMarket.run(CALL_SPREAD);
  await market.send({ type: 'AdvanceClock', at: '1402/01/21 10:05' });
  return market;
}

it("O11: today's lots earn no credit, and what-if shows the pair that the day end will make", async () => {
  const market = await TestMarket.start();
  await market.play(CALL_SPREAD);
  // O3's initial margin: the next hundred above 300 × 10.
  expect(market.ask('margin', 'whatIf', { account: 'A' })).toMatchObject({
    ...{ required: 3100n, pairs: undefined },
    ...{ dayEnd: { required: 1000n }, dayEndPairs: [PAIR] },
  });
});

it('O11, R4: what-if shows the pair, and the exposure loses its credit while the hedge is on offer', async () => {
  const market = await nextMorning();
  expect(market.ask('margin', 'whatIf', { account: 'A' })).toMatchObject({
    ...{ pairs: [PAIR], exposure: { total: 1000n } },
    products: [{ short: 8000n, credit: 7000n, margin: 1000n, required: 1000n, minimum: 700n }],
  });
  const orders = [{ symbol: 'C1100', side: 'sell', quantity: '1', price: '20' }];
  expect(market.ask('margin', 'whatIf', { account: 'A', orders })).toMatchObject({
    ...{ required: 1000n, exposure: { total: 8000n } },
    orders: [{ refusal: { reason: 'insufficientFunds', rule: 'O11' } }],
  });
});

it('O11: the funds that let a stop on the hedge in cannot be withdrawn while it waits', async () => {
  const market = await nextMorning();
  const replies = await market.sendAll([
    { type: 'Deposit', account: 'A', amount: 3700 },
    { ...SELL_HEDGE, price: 5, stopPrice: 10 },
    { type: 'Withdraw', account: 'A', amount: 1 },
    { type: 'CancelOrder', order: 'x' },
    { type: 'Withdraw', account: 'A', amount: 7000 },
  ]);
  expect(replies.map(({ accepted }) => accepted)).toEqual([true, true, false, true, true]);
});

it('O11, T13: voiding the purchase of the hedge ends the credit at once', async () => {
  const market = await nextMorning();
  await market.send({ type: 'BustTrade', trade: 'C1100-1' });
  expect(market.ask('margin', 'account', { account: 'A' })).toMatchObject({ required: 8000n, exposure: 8000n });
});

it.each([
  [3699, ['C1000']],
  [3700, ['C1000', 'C1100']],
])(
  'O11, M10: a frozen account with %i more loses its hedge only if 8,000 covers the short call',
  async (amount, closed) => {
    const market = await nextMorning();
    await market.send({ type: 'Deposit', account: 'A', amount });
    await market.send({ type: 'FreezeAccount', account: 'A' });
    await market.send({ type: 'AdvanceClock', at: '1402/01/21 14:01' });
    expect(market.events('OrderForced').map(({ symbol }) => symbol)).toEqual(closed);
  },
);

it('O11: only the option method takes spreads, in a definition or an amendment', async () => {
  const [register, line] = scenario('spreads/future-hedges-the-option-written-on-it').split('\n');
  const future = JSON.parse(line);
  expect(() => readCommand({ ...future, margin: { ...future.margin, offset: 'spreads' } })).toThrow(
    'only with the option method',
  );
  const market = await TestMarket.run(`${register}\n${line}`);
  const amendment = {
    type: 'AmendProduct',
    product: 'F',
    from: '1402/01/25',
    margin: { offset: 'spreads' },
    reason: 'A slip',
  };
  expect(await market.send(amendment)).toMatchObject({ reason: 'notAllowed', rule: 'O11' });
});

it.each([
  ['pair.vertical', 'other-months-and-additional-margin-are-not-offset'],
  ['pair.future', 'future-hedges-the-option-written-on-it'],
  ['pair.straddle', 'straddle-needs-the-larger-margin-and-the-other-price'],
])('O11: the explanation of a requirement shows its %s, and adds up', async (key, name) => {
  const market = await TestMarket.run(scenario(`spreads/${name}`));
  const log = exportReader(async function* () {
    yield market.log.entries.map(exportLine);
  });
  const { accounts, prices } = market.tables();
  const { keys, faults } = await explainTables(log, accounts, prices);
  expect([keys.has(key), faults]).toEqual([true, []]);
});
