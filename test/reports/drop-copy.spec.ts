import { MemoryLog } from '@payapay/adapters/memory';
import { sortedById } from '@payapay/kernel';
import { DECLARATIONS, EVENT_TYPES, maySend, toWire, typesSentTo } from '@payapay/messages';
import { object, pathsTo } from '@payapay/schema';
import {
  randomMarket,
  submissionsOf,
  TestMarket,
  withCorrections,
  withGuarantee,
  withOptionalTerms,
  withQuotes,
} from '@payapay/testing/market';
import { COPIED_TYPES, messageSchemas, NOT_COPIED } from '@payapay/topics';
import { brokerKey, moveTo, order, smallMarket } from '../gateway/small-market';
import { BrokerRecords } from './broker-records';
import { messagesOf, newReports } from './worked-day';

const issueKey = (broker: string) => ({ type: 'IssueKey', ...brokerKey(broker), hash: broker.slice(1).repeat(64) });

describe('the declarations', () => {
  const fieldsHolding = (type: string, ...kinds: string[]) =>
    pathsTo(object(DECLARATIONS[type].fields), ({ id }) => (kinds.includes(id?.kind) ? true : undefined))?.fields ?? [];
  const aboutAccounts = EVENT_TYPES.filter(
    (type) => DECLARATIONS[type].kind === 'event' && fieldsHolding(type, 'account', 'order').length > 0,
  );
  const carried = [...COPIED_TYPES, ...typesSentTo('ownBroker')];

  it('copy every event about an account or an order, or else say why not', () => {
    expect(aboutAccounts.filter((type) => !carried.includes(type)).sort()).toEqual(Object.keys(NOT_COPIED).sort());
  });

  it("copy no event that names a second account, or an order in a field that is not given its broker's id", () => {
    for (const type of carried) {
      const others = fieldsHolding(type, 'account', 'order').filter(([key]) => key !== 'account' && key !== 'order');
      expect([type, others]).toEqual([type, []]);
    }
  });

  it('have the message that a reason promises, and no type twice', () => {
    const types = messageSchemas('drop-copy').map(({ title }) => title);
    const promised = Object.keys(NOT_COPIED).filter((type) => /same name/.test(NOT_COPIED[type]));
    expect(types).toEqual(expect.arrayContaining(promised));
    expect(types).toEqual([...new Set(types)]);
  });
});

describe("a broker's day", () => {
  const reports = newReports();
  const seen = { K1: 0, K2: 0 };
  let market: TestMarket;

  /** What a broker has been told since this was last asked. */
  function news(broker = 'K1') {
    const messages = messagesOf(reports, { kind: 'drop-copy', broker }).slice(seen[broker]);
    seen[broker] += messages.length;
    return messages.map((message) => ({ ...message, schema: undefined, seq: undefined, at: undefined }));
  }
  const send = (...commands: object[]) => market.sendAll(commands, brokerKey('K1'));

  beforeAll(async () => {
    market = await smallMarket({}, { followers: [reports] });
    await market.sendAll([issueKey('K1'), issueKey('K2')]);
    await moveTo(market, '10:30');
  });
  afterAll(() => reports.close());

  it('has the opening and the deposit that the operator sent', () => {
    expect(news()).toEqual([
      { type: 'AccountOpened', account: 'A', broker: 'K1', client: 'A', kind: 'natural' },
      { type: 'Deposited', account: 'A', amount: '100000' },
      {
        ...{ type: 'BalanceChanged', account: 'A', cause: 'Deposited', amount: '100000', balance: '100000' },
        postings: [{ purpose: 'deposit', amount: '100000' }],
      },
    ]);
    news('K2');
  });

  it("has an order, its amendment, its fill, a withdrawal and units, under the broker's ids", async () => {
    await send(order('p1', 'A', 'buy', 2, 990), { type: 'AmendOrder', order: 'p1', price: 1000 });
    await market.send(order('p1', 'B', 'sell', 2), brokerKey('K2'));
    await send({ type: 'Withdraw', account: 'A', amount: 400, reference: 'W1' });
    await market.send({ type: 'DepositAsset', account: 'A', asset: 'X', units: 30 });
    expect(news()).toMatchObject([
      { type: 'OrderAccepted', order: 'p1', account: 'A', side: 'buy', quantity: '2', price: '990' },
      { type: 'OrderAmended', order: 'p1', price: '1000' },
      { type: 'Fill', order: 'p1', side: 'buy', quantity: '2' },
      { type: 'Withdrawn', amount: '400', reference: 'W1' },
      { type: 'BalanceChanged', cause: 'Withdrawn', reference: 'W1', amount: '-400', balance: '99600' },
      { type: 'AssetDeposited', units: '30' },
      { type: 'HoldingChanged', asset: 'X', units: '30', holding: '30' },
    ]);
    expect(news('K2').map(({ type }) => type)).toEqual(['OrderAccepted', 'Fill']);
  });

  it("has each refusal, and tells nobody else of one that names another broker's account", async () => {
    await send({ type: 'CancelOrder', order: 'p1' }, order('p2', 'B', 'buy'), order('p3', 'A', 'buy', 1, 995));
    expect(news()).toEqual([
      {
        ...{ type: 'CommandRefused', command: 'CancelOrder', by: 'K1-desk', account: 'A', order: 'p1' },
        ...{ reason: 'unknownOrder', rule: expect.any(String), message: 'There is no open order p1' },
        messageFa: 'سفارش بازی با شناسه p1 وجود ندارد',
      },
      expect.objectContaining({ command: 'PlaceOrder', order: 'p2', account: 'B', reason: 'unknownAccount' }),
      expect.objectContaining({ command: 'PlaceOrder', order: 'p3', price: '995', reason: 'offTick' }),
    ]);
    expect(news('K2')).toEqual([]);
  });

  it("has the operator's refusals, without what could tell of another broker's client", async () => {
    await market.sendAll([
      { type: 'CancelOrder', order: 'p1@K1' },
      { type: 'Deposit', account: 'A (@K1)', amount: 0 },
      { type: 'TransferPositions', account: 'B', toAccount: 'A', amount: 10 ** 9, reason: 'A test' },
    ]);
    const refusal = { type: 'CommandRefused', account: 'A', reason: expect.any(String), rule: expect.any(String) };
    expect(news()).toEqual([
      {
        ...refusal,
        command: 'CancelOrder',
        order: 'p1',
        message: 'There is no open order p1',
        messageFa: expect.any(String),
      },
      { ...refusal, command: 'Deposit', amount: '0' },
      { ...refusal, command: 'TransferPositions' },
    ]);
  });

  it("gives a moved account's new broker a reference without the old broker's name", async () => {
    const moveA = (toBroker: string) => ({ type: 'MoveAccount', account: 'A', toBroker, reason: 'A test' });
    await market.send({ type: 'ConfigureProtections', brokersOwnIds: true, reason: 'A test' });
    await send({ type: 'Withdraw', account: 'A', amount: 1, reference: 'W2' });
    await market.sendAll([moveA('K2'), { type: 'ReverseEntry', reference: 'W2', reason: 'A test' }, moveA('K1')]);
    expect(news('K2')).toContainEqual(expect.objectContaining({ type: 'EntryReversed', reference: 'W2' }));
    news();
  });

  it("follows the broker's own requests for approval, without an IBAN, and none of the operator's", async () => {
    const second = { name: 'second', role: 'operator' as const };
    await market.sendAll([
      { type: 'IssueKey', ...second, hash: 'e'.repeat(64) },
      { type: 'ConfigureMarket', fourEyes: true },
    ]);
    const debit = { type: 'AdjustBalance', account: 'A', direction: 'debit', amount: 5, reason: 'A test' };
    expect(await market.send(debit, second)).toMatchObject({ approval: 1 });
    const details = { type: 'SetAccountDetails', account: 'A', name: 'A', iban: 'IR820540102680020817909002' };
    await send(details, details);
    await market.sendAll(
      [
        { type: 'Reject', approval: 2 },
        { type: 'Approve', approval: 3 },
      ],
      second,
    );
    const asked = { command: 'SetAccountDetails', by: 'K1-desk', account: 'A' };
    expect(news()).toEqual([
      { type: 'ApprovalAsked', approval: 2, ...asked },
      { type: 'ApprovalAsked', approval: 3, ...asked },
      { type: 'ApprovalDenied', approval: 2, ...asked },
      { type: 'ApprovalGiven', approval: 3, ...asked },
      { type: 'AccountDetailsSet', account: 'A' },
    ]);
  });
});

/** An account as margin, which decides, has it. */
function accountIn(market: TestMarket, account: string, broker: string) {
  const { balance, positions, holdings, orders } = toWire(
    market.ask('margin', 'account', { account, broker }),
  ) as never;
  const byId = (lines, id: string, amount: string) =>
    Object.fromEntries(lines.flatMap((line) => (line[amount] === '0' ? [] : [[line[id], BigInt(line[amount])]])));
  return {
    balance: BigInt(balance),
    positions: byId(positions, 'symbol', 'position'),
    holdings: byId(holdings, 'asset', 'units'),
    orders: sortedById(orders, ({ order }) => order).map((order) => ({ ...order, account })),
  };
}

/** Plays a scenario, with two in three of the commands that a broker may send under its key, and compares as it goes. */
async function compareRecords(scenario, seen: Set<string>): Promise<number> {
  const log = new MemoryLog();
  const reports = newReports(log);
  const market = await TestMarket.start({ log, followers: [reports] });
  const records = new Map<string, BrokerRecords>();
  const brokersOf = new Map<string, string>();
  const submissions = submissionsOf(scenario);
  let [refused, told, ordersCompared] = [0, 0, 0];

  for (const [index, submission] of submissions.entries()) {
    const { type, account, order } = submission.command as never;
    const broker = brokersOf.get(account ?? `order ${order}`);
    const isOwn = broker && maySend('broker', type) && index % 3 > 0;
    if (type === 'PlaceOrder' && isOwn) brokersOf.set(`order ${order}`, broker);
    const [reply] = await market.sequencer.submit([isOwn ? { ...submission, caller: brokerKey(broker) } : submission]);
    if (isOwn) refused += [reply, ...(reply['quotes'] ?? [])].filter(({ accepted }) => !accepted).length;
    if (type === 'RegisterBroker' && reply.accepted) {
      const registered = submission.command['broker'];
      await market.send({ ...issueKey(registered), hash: `${records.size}`.padStart(64, '0') });
      records.set(registered, new BrokerRecords());
    }

    for (const [broker, own] of records) {
      for (let page; (page = reports.answer('dropCopy', { broker, after: own.seq })).messages.length > 0;) {
        for (const message of page.messages) {
          own.take(message);
          seen.add(message.type);
          if (message.type === 'AccountOpened' || message.type === 'AccountArrived')
            brokersOf.set(message.account, broker);
          if (message.type === 'CommandRefused' && message.by) told += 1;
        }
        expect(JSON.stringify(page)).not.toContain('@');
      }
      if (index % 10 !== 0 && index !== submissions.length - 1) continue;
      for (const account of own.accounts.keys()) expect(own.of(account)).toEqual(accountIn(market, account, broker));
      ordersCompared += own.openOrders;
    }
  }
  expect([...records.values()].flatMap(({ accounts }) => [...accounts.keys()]).sort()).toEqual(
    market
      .events('AccountOpened')
      .map(({ account }) => account)
      .sort(),
  );
  expect(told).toBe(refused);
  await reports.close();
  return ordersCompared;
}

it('lets each broker rebuild its open orders, balances, positions and holdings on generated markets', async () => {
  const seen = new Set<string>();
  for (const scenario of [
    randomMarket(1, { thin: true, emergencies: true }),
    randomMarket(2, { hedged: true }),
    withCorrections(randomMarket(3), 3),
    withGuarantee(randomMarket(6), 6),
    withQuotes(randomMarket(7, { days: 2 }), 7),
    withGuarantee(withOptionalTerms(randomMarket(13, { hedged: true, days: 4, commandsPerDay: 30 }), 13), 13),
  ])
    expect(await compareRecords(scenario, seen)).toBeGreaterThan(20);
  const wanted =
    'OrderAmended StopEntered Bust ForcedOrder LotsEnded HoldingChanged NoticeGiven AccountArrived CommandRefused PerformanceDue';
  expect(wanted.split(' ').filter((type) => !seen.has(type))).toEqual([]);
});
