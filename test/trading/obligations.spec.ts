import { join } from 'node:path';
import { MemoryLog } from '@payapay/adapters/memory';
import { explain, slipsIn } from '@payapay/audit';
import { readCommand } from '@payapay/input';
import { readMoment } from '@payapay/kernel';
import { renderStatement } from '@payapay/statements';
import { ServedMarket } from '@payapay/testing/api';
import { scenarioIn, TestMarket } from '@payapay/testing/market';
import { messagesOf, reported } from '../reports/worked-day';
import { stressed } from '../risk/market';

const [MONDAY, TUESDAY] = ['1402/01/21', '1402/01/22'];

/** A scenario's commands up to Monday's assignment, and Tuesday morning. */
const untilAssigned = (name: string): object[] => [
  ...scenarioIn(join(__dirname, `../scenarios/options/${name}.jsonl`))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ at }) => at < TUESDAY),
  { at: `${TUESDAY} 09:00`, type: 'AdvanceClock' },
];

/** H, at K1, has 38,500 for three calls at 1,000. W, at K2, has 11,500 and no goods. The asset is at 1,100. */
const GOODS = untilAssigned('assigned-writer-has-until-the-deadline-to-find-the-goods');
/** W1 and W2 have 2,200 each, and are assigned two calls at 950 on a future at 1,000. */
const FUTURES = untilAssigned('assigned-writer-has-until-the-deadline-to-find-the-futures-margin');

async function played(scenario: object[]) {
  const market = await TestMarket.start();
  await market.play(scenario);
  return market;
}

const at = (time: string, command: object) => ({ at: `${TUESDAY} ${time}`, ...command });
const advance = (time: string) => at(time, { type: 'AdvanceClock' });

it('O12: shows a broker its own obligations, and how many are met, until they are settled', async () => {
  const market = await ServedMarket.start({ scenario: GOODS });
  try {
    const items = async (path: string, holder?: string) => (await market.get(path, holder)).body.items;
    expect(await items('/v1/obligations')).toMatchObject([
      { account: 'H', direction: 'long', funds: '30030', performs: '3' },
      { account: 'W', direction: 'short', units: '30', performs: '0', deadline: `${TUESDAY} 12:00:00.000` },
    ]);
    await market.post('/v1/commands', { type: 'DepositAsset', account: 'W', asset: 'X', units: 20 });
    expect(await items('/v1/obligations?symbol=C', 'K2')).toMatchObject([{ account: 'W', performs: '2' }]);
    expect(await items('/v1/accounts/H/obligations', 'K1')).toMatchObject([{ account: 'H' }]);
    expect((await market.get('/v1/accounts/W/obligations', 'K1')).status).toBe(404);
    expect(await items('/v1/expiries')).toMatchObject([{ symbol: 'C', expired: true, settlesOn: TUESDAY }]);

    await market.post('/v1/commands', advance('12:00'));
    expect(await items('/v1/obligations')).toEqual([]);
  } finally {
    await market.stop();
  }
});

it("O12: an account's statement lists what it must find", async () => {
  const { reports } = await reported(GOODS);
  const { body } = renderStatement(reports.answer('statement', { account: 'W', to: MONDAY }), 'en', 'csv');
  expect(`${body}`.replaceAll('\u200e', '')).toContain(`${MONDAY},C,Short,${TUESDAY} 12:00,3,0,30`);
});

it('O12, X2: a stress test and a price move count assigned calls for what they are in the money', async () => {
  const market = await played(FUTURES);
  // At 1,200 each writer owes 2 x 250 x 10, with no time value, against its 2,200.
  const { scenarios } = await stressed(market, { name: 'rise', assets: { X: { price: '0.2' } } });
  expect(scenarios[0].brokers).toContainEqual(expect.objectContaining({ broker: 'K2', deficits: '5600' }));
  expect(market.ask('margin', 'priceMove', { share: '0.2' }).up.deficits).toBe(5600n);
});

it('O12: what-if keeps the margin of assigned lots apart from a purchase of the same option', async () => {
  const market = await played(FUTURES);
  const positions = [{ symbol: 'C', side: 'buy', quantity: 2n, price: 50n }];
  expect(market.ask('margin', 'whatIf', { account: 'W1', positions })).toMatchObject({
    required: 1200n,
    contracts: [{ position: 2n }, { position: -2n, exercisedOn: MONDAY, required: 1200n }],
  });
});

it("O12, B2: an expired option's price can be corrected while assigned lots rest on it", async () => {
  const correction = { type: 'CorrectSettlementPrice', symbol: 'C', price: 150, reason: 'A typing error.' };
  const market = await played([...GOODS, at('09:00', correction)]);
  // Each call needs 0.2 x 1,100 x 10, and now its price of 1,500 in place of the 1,000 that it is in the money.
  expect(market.events('AccountJudged').at(-1)).toMatchObject({ account: 'W', required: 3n * 3700n });
});

it('O12, M5: a call in the session counts assigned lots, and the margin that their settlement frees meets it', async () => {
  const market = await played([
    ...GOODS,
    at('10:10', { type: 'DepositAsset', account: 'W', asset: 'X', units: 30 }),
    at('11:50', { type: 'RecordAssetPrice', asset: 'X', price: 2000 }),
    at('11:50', { type: 'CallIntraday', deadlineMinutes: 30 }),
  ]);
  expect(market.events('MarginCalled')).toMatchObject([{ account: 'W' }]);
  // 3 x (0.2 x 2,000 x 10 + 1,000 x 10), less 11,500.
  const { tree } = await explain(market.log, { figure: 'intradayCall', account: 'W', date: TUESDAY });
  expect([tree.value, slipsIn(tree)]).toEqual(['30500', []]);
  await market.play([advance('12:00')]);
  expect(market.events('CallMet')).toMatchObject([{ account: 'W', by: 'funds' }]);
});

it("O12, R5: today's premium is not there for the deadline, and an order that has lost its funds is cancelled", async () => {
  const order = (id: string, account: string, side: string, price: number) =>
    at('11:00', { type: 'PlaceOrder', order: id, account, symbol: 'C', side, quantity: 1, price, validity: 'gtc' });
  const market = await played([
    ...FUTURES,
    at('10:00', { type: 'Deposit', account: 'W1', amount: 800 }),
    ...[order('a', 'H', 'sell', 1), order('b', 'W1', 'buy', 1), order('c', 'W2', 'buy', 90)],
    advance('15:30'),
  ]);
  // W1 has 3,000 less a premium of 10, where two futures need 3,000.
  expect(market.events('PerformanceTested')).toMatchObject([{}, { account: 'W1', performs: 1n }, { performs: 1n }]);
  // W2's 2,200 has paid 595, lost 500 and margins 1,000, so it cannot bid 900.
  expect(market.events('OrdersRevoked')).toMatchObject([{ account: 'W2', cause: 'rechecked' }]);
});

it("O12, R3: the futures that an exercise opens keep within their client's and their broker's ceilings", async () => {
  const limits = { ceilings: { natural: 39_999, broker: 40_000 } };
  const scenario = untilAssigned('exercised-futures-keep-within-the-futures-limits');
  const market = await played([
    ...scenario.map((line) => (line.limits ? { ...line, limits } : line)),
    advance('12:00'),
  ]);
  // A future is worth 10,000. H1 is long 2, and K1's other clients none. K2's are short 2, and W2 first closes its 2.
  expect(market.events('PerformanceTested')).toMatchObject([
    { account: 'H1', performs: 3n, withinLimits: 1n },
    { account: 'H2', performs: 2n, withinLimits: 1n },
    { account: 'W2', performs: 5n, withinLimits: 4n },
  ]);
  // The other three are paid 50 x 10 each, without a penalty.
  expect(market.events('Settled').map(({ cash }) => cash)).toEqual([1000n, 500n, -1500n]);
});

describe('O12: an obligation is told again before its deadline', () => {
  /** What a broker is told on Tuesday. The day's report lists nothing, since all is settled by then. */
  async function toldTo(broker: string, scenario: object[]) {
    const { reports } = await reported([...scenario, advance('23:00')]);
    const report = messagesOf(reports, { kind: 'settlement', broker }).filter(({ at }) => at > TUESDAY);
    expect(JSON.stringify(report)).not.toContain('exercisedOn');
    return messagesOf(reports, { kind: 'executions', broker }).filter(
      ({ type, at }) => type === 'PerformanceDue' && at > TUESDAY,
    );
  }

  it('to the broker that takes over the account (F4)', async () => {
    const move = at('09:00', { type: 'MoveAccount', account: 'W', toBroker: 'K1', reason: "The client's wish" });
    expect(await toldTo('K1', [...GOODS, move])).toMatchObject([
      { account: 'W', units: '30', deadline: `${TUESDAY} 12:00:00.000` },
    ]);
  });

  it('when a bonus issue doubles it on that very day (C1)', async () => {
    const terms = { asset: 'X', exDate: TUESDAY, closePrice: 1100, theoreticalPrice: '550' };
    const announcement = { at: `${MONDAY} 14:00`, type: 'AnnounceCorporateAction', ...terms };
    expect(await toldTo('K2', [...GOODS.slice(0, -1), announcement])).toMatchObject([{ account: 'W', units: '60' }]);
  });
});

it('O12, G2: a deadline that passes in an outage holds a real clock, and what came in meanwhile counts', async () => {
  let now = readMoment(GOODS[0].at);
  const options = { log: new MemoryLog(), clock: 'real' as const, wallClock: () => now };
  let market = await TestMarket.start(options);
  const collateral = ['K1', 'K2'].map((broker) => ({ type: 'PostCollateral', broker, amount: 10 ** 9 }));
  for (const { at: time, ...command } of [...GOODS.toSpliced(2, 0, ...collateral), advance('11:50')]) {
    if (time) now = readMoment(time);
    await market.send({ type: 'ReleaseClock' });
    if (command.type !== 'AdvanceClock') expect(await market.send(command)).toMatchObject({ accepted: true });
  }
  await market.stop();
  now = readMoment(`${TUESDAY} 12:30`);
  market = await TestMarket.start(options);
  await market.send({ type: 'DepositAsset', account: 'W', asset: 'X', units: 30 });
  expect(market.events('ClockHeld').at(-1)).toMatchObject({ overdue: `${TUESDAY} 12:00:00.000` });
  expect(market.events('Settled')).toEqual([]);

  await market.sendAll([{ type: 'ReleaseClock' }, { type: 'RecordAssetPrice', asset: 'X', price: 1100 }]);
  expect(market.events('Settled')).toMatchObject(Array(2).fill({ delivered: 3n, defaulted: 0n }));
  await market.stop();
});

it('O12: a deadline needs its day', () => {
  const definition = { ...GOODS.find(({ type }) => type === 'DefineProduct'), option: { settleTime: '12:00' } };
  expect(() => readCommand(definition)).toThrow('needs option.settleDay');
});
