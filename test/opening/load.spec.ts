import { MemoryLog } from '@payapay/adapters/memory';
import { bankRecordsIn } from '@payapay/apps/reports';
import { recompute, verify } from '@payapay/audit';
import { openingCommands } from '@payapay/import';
import { toWire } from '@payapay/messages';
import { readChain } from '@payapay/runtime';
import { explainTables, TestMarket } from '@payapay/testing/market';
import { RULES } from '../audit/support';
import { newReports } from '../reports/worked-day';
import { CUT, EVENING, LISTINGS, NEXT } from './market';

const lot = (account, symbol, date, side, quantity, more = {}) => ({ account, symbol, date, side, quantity, ...more });

/** B needs 3,000 and has 2,000, below its minimum of 2,100. The cash is 60,500. */
const STATE = {
  brokers: [{ broker: 'K1', collateral: 7000, contribution: 1000, fees: 300, addOn: '0.1' }],
  books: [{ book: 'exchange', amount: 200 }],
  prices: [
    { date: CUT, symbol: 'F1', price: 1000 },
    { date: CUT, symbol: 'C1', price: 120 },
  ],
  accounts: [
    { account: 'A', broker: 'K1', balance: 40_000 },
    { account: 'B', broker: 'K1', balance: 2000, debt: 500 },
    { account: 'V', broker: 'K1', balance: -100 },
    { account: 'W', broker: 'K1', balance: 10_100, frozen: true },
  ],
  units: [{ account: 'V', asset: 'GOLD', units: 10 }],
  lots: [
    lot('V', 'C1', '1402/01/08', 'sell', 1, { covered: true }),
    lot('W', 'C1', '1402/01/09', 'sell', 1),
    lot('A', 'C1', '1402/01/09', 'buy', 2),
    lot('A', 'F1', '1402/01/10', 'buy', 3),
    lot('B', 'F1', '1402/01/10', 'sell', 3),
  ],
};

const commandsOf = (changes = {}, commit = {}) =>
  [...openingCommands({ ...STATE, ...changes }, { load: 'L', date: CUT, bankBalance: 60_500n, ...commit })].map(toWire);

async function listed(options?) {
  const market = await TestMarket.start(options);
  await market.play(LISTINGS);
  return market;
}

const refusalIn = (replies) => replies.find(({ accepted }) => !accepted)?.message;

describe('a loaded market', () => {
  let market: TestMarket;
  let replies;
  beforeAll(async () => {
    market = await listed();
    await market.sendAll(commandsOf());
    const order = { at: `${NEXT} 10:05`, type: 'PlaceOrder', account: 'A', symbol: 'F1', side: 'buy', quantity: 1 };
    replies = await market.sendAll([
      { type: 'CorrectSettlementPrice', symbol: 'F1', price: 990, reason: 'wrong' },
      { type: 'WithdrawAsset', account: 'V', asset: 'GOLD', units: 1 },
      { ...order, order: 'far', price: 1060 },
      { at: `${NEXT} 10:06`, type: 'ExerciseOption', account: 'A', symbol: 'C1', quantity: 1 },
      { at: `${NEXT} 10:07`, type: 'SetSettlementPrice', symbol: 'F1', price: 1020 },
    ]);
    await market.endDay();
  });

  it('calls at once, with the add-on, and closes the call out at its deadline', () => {
    const [call] = market.events('MarginCalled').filter(({ account }) => account === 'B');
    expect(call).toMatchObject({ amount: 1300n, addOn: 300n, deadline: `${NEXT} 14:00:00.000` });
    expect(market.events('OrderForced')).toContainEqual(expect.objectContaining({ account: 'B', symbol: 'F1' }));
  });

  it('keeps its prices from correction, holds units that cover, and has a band around the last price', () => {
    const reasons = replies.slice(0, 3).map(({ reason }) => reason);
    expect(reasons).toEqual(['notAllowed', 'insufficientAssets', 'outsideBand']);
  });

  it('marks lots from the last price, without a fee or a volume', () => {
    const { accounts, prices } = market.tables();
    expect(accounts.find(({ account }) => account === 'B')).toMatchObject({
      ...{ deposits: '2000', variation: '-600', fees: '0', balance: '1400', debt: '500' },
    });
    expect(prices.find(({ symbol }) => symbol === 'F1')).toMatchObject({ volume: '0', open_interest: '3' });
  });

  it('assigns an exercise by tracking to the oldest writer', () => {
    expect(market.events('WriterAssigned').map(({ account }) => account)).toEqual(['V']);
  });

  it('verifies, recomputes and explains down to the load, which is no line at the bank', async () => {
    expect((await verify(market.log)).fault).toBeUndefined();
    expect((await recompute(market.log, RULES)).first).toBeUndefined();
    const { accounts, prices, collateral, solvency } = market.tables();
    const { faults, keys } = await explainTables(market.log, accounts, prices, { collateral });
    expect(faults).toEqual([]);
    expect([...keys]).toEqual(expect.arrayContaining(['price.loaded', 'position.loaded']));
    expect(solvency).toMatchObject([{ bank: '60500', fund: '1000' }]);
    expect((await bankRecordsIn(readChain(market.log))).entries).toEqual([]);
  });

  it('takes no second load', async () => {
    expect(refusalIn(await market.sendAll(commandsOf({}, { load: 'M' })))).toMatch(/only into a market that has no/);
  });
});

it("a broker's unpaid fees are its invoice's opening figure, and no payout", async () => {
  const log = new MemoryLog();
  const reports = newReports(log);
  const market = await listed({ log, followers: [reports] });
  await market.sendAll(commandsOf());
  const { earnings } = reports.answer('invoice', { broker: 'K1' });
  expect(earnings).toEqual({ opening: '300', earned: '0', paidOut: '0', closing: '300' });
  await reports.close();
});

const withLot = (...added) => ({ lots: [...STATE.lots, ...added] });
const withAccount = (row) => ({ accounts: [...STATE.accounts, { broker: 'K1', balance: 0, ...row }] });

it.each([
  ['has 4 long and 3 short in F1', withLot(lot('A', 'F1', CUT, 'buy', 1)), {}],
  ["cash is 60,500, but the bank's balance is 60,501", {}, { bankBalance: 60_501n }],
  ['both long and short', withLot(lot('A', 'F1', CUT, 'sell', 1)), {}],
  ['account X is not in', withLot(lot('X', 'F1', CUT, 'sell', 1)), {}],
  ['oldest first', withLot(lot('A', 'F1', '1402/01/09', 'buy', 1)), {}],
  ['need 10 more units', withLot(lot('V', 'C1', CUT, 'sell', 1, { covered: true })), {}],
  ['cannot be covered', withLot(lot('V', 'F1', CUT, 'sell', 1, { covered: true })), {}],
  ['no settlement price', { prices: STATE.prices.slice(1) }, {}],
  ['a size of 11', { prices: STATE.prices.map((row) => ({ ...row, size: 11 })) }, {}],
  ['gives A twice', withAccount({ account: 'A' }), {}],
  ['broker K2 of account X', withAccount({ account: 'X', broker: 'K2' }), {}],
  ['another kind', withAccount({ account: 'X', client: 'A', kind: 'legal' }), {}],
  ['a price or a lot of 1402/01/20', {}, { date: '1402/01/19' }],
  ['past its own day end', {}, { date: NEXT }],
])('loads nothing of a state, and says "%s"', async (message, changes, commit) => {
  const market = await listed();
  expect(refusalIn(await market.sendAll(commandsOf(changes, commit)))).toContain(message);
  expect(market.events('BrokerRegistered', 'AccountOpened', 'PriceLoaded')).toEqual([]);
});

it('is refused once money has been booked, even after it was staged', async () => {
  const market = await listed();
  const commands = commandsOf();
  const paid = [
    { type: 'RegisterBroker', broker: 'K1' },
    { type: 'PostCollateral', broker: 'K1', amount: 1 },
  ];
  const replies = await market.sendAll([...commands.slice(0, -1), ...paid, commands.at(-1)]);
  expect(replies.map(({ reason }) => reason).filter(Boolean)).toEqual(['tooLate']);
});

it('waits for one second key, which cannot commit other rows than were staged when it was asked', async () => {
  const market = await listed();
  const [first, second] = ['first', 'second'].map((name) => ({ name, role: 'operator' }));
  await market.sendAll([
    ...[first, second].map((key, index) => ({ type: 'IssueKey', ...key, hash: `${index}`.repeat(64) })),
    { type: 'ConfigureMarket', fourEyes: true },
  ]);
  const replies = await market.sendAll(commandsOf(), first);
  expect(replies.flatMap(({ approval }) => approval ?? [])).toEqual([1]);
  await market.send({ type: 'AbandonOpening' }, first);
  expect(refusalIn(await market.sendAll(commandsOf(), first))).toMatch(/cannot serve again/);

  await market.sendAll(commandsOf({}, { load: 'M' }), first);
  expect(await market.send({ type: 'Approve', approval: 1 }, second)).toMatchObject({ accepted: false });
  expect(market.events('AccountOpened')).toEqual([]);
  await market.sendAll(
    [
      { type: 'Approve', approval: 2 },
      { type: 'AdvanceClock', at: EVENING },
    ],
    second,
  );
  expect(market.events('AccountOpened')).toHaveLength(4);
});

describe('after a crash', () => {
  const empty = Array.from({ length: 600 }, (_, index) => ({ account: `E${index}`, broker: 'K1', balance: 0 }));
  let whole: TestMarket;
  let committed: number;
  async function logUpTo(count: number) {
    const log = new MemoryLog();
    await log.append(whole.log.entries.slice(0, count));
    return log;
  }
  beforeAll(async () => {
    whole = await listed();
    await whole.sendAll(commandsOf({ accounts: [...STATE.accounts, ...empty] }));
    await whole.host.durable();
    committed = whole.entries.findIndex(({ events }) => events.some(({ type }) => type === 'OpeningCommitted')) + 1;
  });

  it('a load goes on from any entry, to the same bytes', async () => {
    expect(whole.events('JudgeOpening').map(({ accounts }) => accounts.length)).toEqual([500, 104]);
    for (let count = committed; count < whole.entries.length; count++) {
      const market = await TestMarket.start({ log: await logUpTo(count) });
      await market.host.durable();
      expect(market.entries.at(-1).hash).toBe(whole.entries.at(-1).hash);
    }
  });

  it('a market that is started held takes no command on half a load', async () => {
    const market = await TestMarket.start({ log: await logUpTo(committed + 2), held: true });
    const [refusal, , deposit] = await market.sendAll([
      { type: 'AbandonOpening' },
      { type: 'ReleaseClock' },
      { type: 'Deposit', account: 'E599', amount: 1 },
    ]);
    expect(refusal.message).toMatch(/half loaded/);
    expect(deposit.accepted).toBe(true);
  });
});
