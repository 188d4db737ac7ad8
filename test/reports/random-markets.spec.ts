import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { tablesOf } from '@payapay/apps/reports';
import { addTo, sumOf } from '@payapay/kernel';
import { inPersian } from '@payapay/persian';
import { randomMarket, scenarioIn, TestMarket, withGuarantee } from '@payapay/testing/market';
import { REPORTED_TOPICS, topicSchema } from '@payapay/topics';
import { parse } from 'csv-parse/sync';
import { allItems, correctedDays, feedsOf, messagesOf, newReports, reported, workedDay } from './worked-day';

const FOLDERS = ['default', 'delivery', 'options'].map((name) => join(__dirname, '../scenarios', name));
const scenarios = FOLDERS.flatMap((folder) =>
  readdirSync(folder).flatMap((file) => (file.endsWith('.jsonl') ? [scenarioIn(join(folder, file))] : [])),
);

const markets = [];
beforeAll(async () => {
  const random = [1, 2, 3, 4, 5, 6].map((seed) =>
    seed % 3 === 0 ? withGuarantee(randomMarket(seed), seed) : randomMarket(seed),
  );
  for (const scenario of [...random, correctedDays(), ...scenarios]) {
    const { market, reports } = await reported(scenario);
    const feeds = feedsOf(market.entries).map((feed) => ({ ...feed, messages: messagesOf(reports, feed) }));
    markets.push({ market, reports, feeds, tables: market.tables() });
  }
});
afterAll(() => Promise.all(markets.map(({ reports }) => reports.close())));

const sum = (rows, column: string) => sumOf(rows, (row) => BigInt(row[column]));
const messagesIn = (feeds, kind: string) => feeds.filter((feed) => feed.kind === kind).flatMap((feed) => feed.messages);

/** The published schemas let a message have other fields. None may have one that they do not describe. */
const closed = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, part) => (part?.properties ? { ...part, additionalProperties: false } : part));

describe('topics', () => {
  it.each(REPORTED_TOPICS)('every message of %s fits its schema', (kind) => {
    const { oneOf, definitions } = closed(topicSchema(kind));
    const ajv = new Ajv({ code: { optimize: false } });
    const byType = new Map(
      oneOf.flatMap((one) => one.properties.type.enum.map((type) => [type, { ...one, definitions }])),
    );
    const messages = markets.flatMap(({ feeds }) => messagesIn(feeds, kind));
    expect(byType.size).toBe(oneOf.flatMap((one) => one.properties.type.enum).length);
    expect(messages.length).toBeGreaterThan(100);
    for (const message of messages) {
      if (!ajv.validate(byType.get(message.type) ?? false, message)) expect([message, ajv.errors]).toBeUndefined();
    }
    expect(ajv.validate(byType.get(messages[0].type), { ...messages[0], seq: '1' })).toBe(false);
  });

  it('count from 1 without gaps, and never go back in time', () => {
    for (const { messages } of markets.flatMap(({ feeds }) => feeds)) {
      expect(messages.filter(({ seq, at }, index) => seq !== index + 1 || at < messages[index - 1]?.at)).toEqual([]);
    }
  });

  it("B1: name no other broker but a defaulter, and none of its accounts, in a broker's feeds", () => {
    for (const { market, feeds } of markets) {
      const accounts = market.events('AccountOpened');
      for (const { broker, messages } of feeds.filter((feed) => feed.broker)) {
        const received = market
          .events('AccountMoved')
          .flatMap((moved) => (moved.toBroker === broker ? moved.account : []));
        const others = accounts
          .filter((opened) => opened.broker !== broker)
          .flatMap((each) => [each.account, each.broker])
          .filter((id) => !received.includes(id));
        // Every broker is told who is in default (F3).
        const rest = messages.map((each) => (each.type.startsWith('Default') ? { ...each, broker: undefined } : each));
        const told = JSON.stringify(rest, (key, value) =>
          /^counterparty|^(symbol|defaulter)$/.test(key) ? undefined : value,
        );
        expect(others.filter((id) => told.includes(`"${id}"`))).toEqual([]);
      }
    }
  });

  it('tell a broker of each fill, call and forced order, and report each delivery and exercise', () => {
    const seen = new Set();
    for (const { market, feeds } of markets) {
      const told = (...types) => messagesIn(feeds, 'executions').filter(({ type }) => types.includes(type));
      const forced = market.events('OrderAccepted').filter((accepted) => accepted.forced);
      expect(told('Fill', 'Bust')).toHaveLength(2 * market.events('Traded').length);
      expect(told('MarginCalled')).toHaveLength(market.events('MarginCalled').length);
      expect(told('ForcedOrder').filter(({ message, messageFa }) => messageFa === inPersian(message))).toHaveLength(
        forced.length,
      );
      const pages = messagesIn(feeds, 'settlement').filter(({ type }) => type === 'DeliveriesPage');
      expect(pages.flatMap(({ rows }) => rows)).toHaveLength(market.events('Settled').length);
      for (const kind of REPORTED_TOPICS) for (const { type } of messagesIn(feeds, kind)) seen.add(`${kind} ${type}`);
    }
    const wanted = [
      'market-data LivePriced',
      'market-data AuctionIndicated',
      'delivery Settled',
      'executions ForcedOrder',
    ];
    expect([...seen]).toEqual(expect.arrayContaining(wanted));
  });
});

describe('tables', () => {
  it("G5: ledger.csv gives each account's balance, and leaves nothing in clearing", () => {
    for (const { tables } of markets.filter((each) => each.tables.accounts.length > 0)) {
      const balances = new Map<string, bigint>();
      const last = tables.accounts.at(-1).date;
      for (const row of tables.ledger.filter(({ at }) => at.slice(0, 10) <= last)) {
        addTo(balances, `${row.from} ${row.from_id}`, -BigInt(row.amount));
        addTo(balances, `${row.to} ${row.to_id}`, BigInt(row.amount));
      }
      expect(balances.get('clearing ') ?? 0n).toBe(0n);
      const accounts = tables.accounts.filter(({ date }) => date === last);
      expect(accounts.map(({ account }) => `${balances.get(`account ${account}`) ?? 0}`)).toEqual(
        accounts.map((row) => row.balance),
      );
    }
  });

  it("B3: each value date's payments sum to zero, and a broker's are what its accounts gained", () => {
    for (const { market, tables } of markets) {
      const totals = new Map<string, bigint>();
      for (const row of tables.payments) addTo(totals, `${row.date} ${row.value_date}`, BigInt(row.amount));
      expect([...totals].filter(([, total]) => total !== 0n)).toEqual([]);
      if (tables.ledger.some((row) => row.correction)) continue;
      for (const { date, broker } of tables.brokers) {
        const accounts = tables.accounts.filter((row) => row.date === date && row.broker === broker);
        const paid = tables.payments.filter((row) => row.date === date && row.party === 'clients' && row.id === broker);
        const gained = sum(accounts, 'variation') + sum(accounts, 'premium') + sum(accounts, 'delivery');
        // Only a guarded market nets what a broker's collateral covers (M8).
        const covered = market.events('GuaranteeConfigured').length > 0 ? sum(accounts, 'covered') : 0n;
        expect(`${sum(paid, 'amount')}`).toBe(`${gained + covered - sum(accounts, 'fees')}`);
      }
    }
  });

  it("B1: the brokers' folders share out the market's rows", () => {
    for (const { tables } of markets) {
      for (const { broker, report, date, balance } of tables.brokers) {
        const own = tables[`${report}/accounts`].filter((row) => row.date === date);
        expect(own).toEqual(tables.accounts.filter((row) => row.date === date && row.broker === broker));
        expect(`${sum(own, 'balance')}`).toBe(balance);
      }
    }
  });

  it.each(['=1+1', '+SUM(A1)', '-2+3', '@A1', '\u200f=1', '＝1', 'a;=1', 'a","=1'])(
    'let no id or text such as %j become a formula',
    async (text) => {
      const named = JSON.stringify(workedDay()).replace(/"(A|K1|F1|X|1b|کارگزاری سپید)"/g, (_, id) =>
        JSON.stringify(text + id),
      );
      const at = '1402/01/21 08:00';
      const deposits = [`${text}A`, text].map((account) => ({
        at,
        type: 'Deposit',
        account,
        amount: 1,
        reference: text,
      }));
      const market = await TestMarket.run([...JSON.parse(named), ...deposits]);
      expect(market.events('Traded')).toHaveLength(3);
      const cells = Object.values(tablesOf(market.entries)).flatMap((csv) =>
        parse(csv, { delimiter: [',', ';'] }).flat(),
      );
      expect(cells.filter((cell) => /^[\s\u200f]*[=+\-@＝]/.test(cell) && !/^-\d+$/.test(cell))).toEqual([]);
      expect(cells.filter((cell) => cell.endsWith(`${text.replace('\u200f', '')}A`)).length).toBeGreaterThan(5);
    },
  );
});

describe('queries', () => {
  it("give an account's days, orders and trades as the tables have them, whatever the page", () => {
    for (const { reports, tables } of markets.slice(0, 6)) {
      for (const account of new Set(tables.accounts.map((row) => row.account))) {
        const own = (rows) => rows.filter((row) => row.account === account).reverse();
        const asked = (query: string) => allItems(reports, query, { account });
        const day = (row) => [row.date, row.balance, row.call];
        const order = (row) => [row.order, row.status, row.filled];
        const sides = tables.trades.flatMap(({ trade, buyer, seller }) =>
          [buyer, seller].map((id) => ({ trade, account: id })),
        );
        const asSealed = asked('accountDays').map((line) => ({ ...line, ...line.replaced?.[0] }));
        expect(asSealed.map(day)).toEqual(own(tables.accounts).map(day));
        expect(asked('accountOrders').map(order)).toEqual(own(tables.orders).map(order));
        expect(asked('accountTrades').map(({ trade }) => trade)).toEqual(own(sides).map(({ trade }) => trade));
      }
    }
  });

  it('keep the rankings as sorting afresh would have them', async () => {
    const lists = (reports) =>
      ['accountsByRisk', 'calls', 'debts'].flatMap((query) =>
        [{}, { broker: 'K1' }].map((scope) => allItems(reports, query, scope)),
      );
    for (const { market } of markets.slice(0, 3)) {
      const watched = newReports();
      for (const [index, entry] of market.entries.entries()) {
        watched.follow([entry]);
        const found = lists(watched);
        if (index % 397 !== 396) continue;
        const fresh = newReports();
        fresh.follow(market.entries.slice(0, index + 1));
        expect(found).toEqual(lists(fresh));
        await fresh.close();
      }
      await watched.close();
    }
  });
});
