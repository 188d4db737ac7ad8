import { tablesOf } from '@payapay/apps/reports';
import { TestMarket } from '@payapay/testing/market';
import { order } from '../gateway/small-market';
import { allItems, messagesOf, MONDAY, reported, SUNDAY, workedDay } from './worked-day';

const linesOf = (market: TestMarket, file: string) => tablesOf(market.entries)[file].trimEnd().split('\n').slice(1);
const sealOf = ({ entries }: TestMarket) => {
  const { number, hash } = entries.find(({ events }) => events.some(({ type }) => type === 'DayEnded'));
  return { number, hash };
};
const ofType = (messages, type: string) => messages.filter((message) => message.type === type);

describe("a broker's report", () => {
  it('B1: gives each account its positions, margin held and required, call with deadline, and fees', async () => {
    const { reports } = await reported(workedDay());
    const [accounts] = messagesOf(reports, { kind: 'settlement', broker: 'K1' });
    expect(accounts).toMatchObject({ seq: 1, type: 'AccountsPage', date: SUNDAY, broker: 'K1', page: 1 });
    expect(accounts.rows).toMatchObject([
      {
        ...{ account: 'A', opening: '0', deposits: '5200', variation: '-2000', fees: '75', balance: '3125' },
        ...{ required: '5000', minimum: '3500', status: 'marginCall', call: '1875' },
        deadline: `${MONDAY} 11:00:00.000`,
        positions: [{ symbol: 'F1', position: '5', opened: '5', closed: '0' }],
      },
      {
        ...{
          account: 'C',
          variation: '-1000',
          fees: '45',
          balance: '98955',
          required: '1000',
          status: 'ok',
          call: '0',
        },
        positions: [{ symbol: 'F1', position: '1', opened: '2', closed: '1' }],
      },
    ]);
  });

  it('B1: lists its own sides of trades, and closes with its totals, its status and the seal', async () => {
    const { market, reports } = await reported(workedDay());
    const [, trades, summary, ...rest] = messagesOf(reports, { kind: 'settlement', broker: 'K1' });
    expect(trades.rows.map((row) => [row.account, row.side, row.quantity, row.value, row.fees].join())).toEqual([
      'A,buy,5,50000,75',
      'C,buy,2,20400,30',
      'C,sell,1,9800,15',
    ]);
    expect(summary).toMatchObject({
      ...{ type: 'ReportSummary', pages: 2, balance: '102080', required: '6000', status: 'ok', seal: sealOf(market) },
      totals: { accounts: 2, called: 1, calls: '1875', deposits: '105200', variation: '-3000', fees: '120' },
    });
    expect(rest).toEqual([]);
  });

  it("B1: is also a folder of tables, without another broker's clients", async () => {
    const market = await TestMarket.run(workedDay());
    expect(linesOf(market, 'broker-reports/K2/accounts.csv')).toEqual([
      `${SUNDAY},B,K2,0,100000,0,3000,0,120,0,0,102880,0,6000,4200,ok,0,,0`,
    ]);
    expect(linesOf(market, 'broker-reports/K2/positions.csv')).toEqual([`${SUNDAY},B,F1,-6,7,1`]);
    expect(linesOf(market, 'broker-reports/K2/payments.csv')).toEqual([
      `${SUNDAY},brokerFees,K2,80,${SUNDAY}`,
      `${SUNDAY},clients,K2,2880,${SUNDAY}`,
    ]);
    expect(linesOf(market, 'broker-reports/K2/notices.csv')).toEqual([]);
  });

  it('B1: comes in pages that each fit a Kafka message, however many accounts there are', async () => {
    const at = `${SUNDAY} 15:20`;
    const more = Array.from({ length: 600 }, (_, n) => ({ at, type: 'OpenAccount', account: `N${n}`, broker: 'K2' }));
    const { reports } = await reported([...workedDay(), ...more]);
    const messages = messagesOf(reports, { kind: 'settlement', broker: 'K2' });
    expect(messages.map(({ page, pages }) => page ?? `of ${pages}`)).toEqual([1, 2, 3, 4, 'of 4']);
    expect(ofType(messages, 'AccountsPage').flatMap(({ rows }) => rows)).toHaveLength(601);
    expect(Math.max(...messages.map((message) => JSON.stringify(message).length))).toBeLessThan(70_000);
  });
});

describe('payments', () => {
  it('B3: are one net amount for each broker and fee recipient, due the same day', async () => {
    expect(linesOf(await TestMarket.run(workedDay()), 'payments.csv')).toEqual(
      ['brokerFees,K1,80', 'brokerFees,K2,80', 'clients,K1,-3120', 'clients,K2,2880', 'exchange,,80'].map(
        (payment) => `${SUNDAY},${payment},${SUNDAY}`,
      ),
    );
  });

  it('B3: under the 1402 rules fall due on the next business day, past a holiday', async () => {
    const holiday = { at: `${SUNDAY} 07:00`, type: 'DeclareHoliday', date: MONDAY };
    const { reports } = await reported([holiday, ...workedDay({ rulebook: 'tse-futures-1402' })]);
    expect(reports.answer('payments', { broker: 'K1' }).items).toEqual([
      { date: SUNDAY, party: 'brokerFees', id: 'K1', amount: '80', valueDate: '1402/01/22' },
      { date: SUNDAY, party: 'clients', id: 'K1', amount: '-3120', valueDate: '1402/01/22' },
    ]);
  });
});

describe('the bulletin', () => {
  it("B4: gives the day's prices, volume, value and open interest, and tomorrow's limits and margin", async () => {
    const { market, reports } = await reported(workedDay());
    const { number, hash } = sealOf(market);
    // 960 ± 5% is 912 to 1,008, which the tick narrows.
    expect(linesOf(market, 'bulletin.csv')).toEqual([
      `${SUNDAY},F1,1000,1020,980,980,960,3,8,80200,0,0,6,920,1000,1000,${number}:${hash}`,
    ]);
    const { items, seal } = reports.answer('bulletin', { date: SUNDAY });
    expect(items).toMatchObject([{ high: '1020', nextLimits: { lower: '920', upper: '1000' }, nextMargin: '1000' }]);
    expect(ofType(messagesOf(reports, { kind: 'market-data' }), 'Bulletin')).toMatchObject([
      { contracts: items, seal },
    ]);
    expect(reports.answer('bulletin', { date: MONDAY })).toBeUndefined();
  });

  it('B4: leaves a voided trade out', async () => {
    const bust = { at: `${SUNDAY} 15:20`, type: 'BustTrade', trade: 'F1-2' };
    const { reports } = await reported([...workedDay(), bust]);
    expect(reports.answer('bulletin', {}).items).toMatchObject([
      { high: '1000', trades: 2, volume: '6', value: '59800' },
    ]);
    expect(ofType(messagesOf(reports, { kind: 'executions', broker: 'K1' }), 'Bust')).toMatchObject([
      { account: 'C', side: 'sell', quantity: '2', voids: 'F1-2' },
    ]);
  });

  it('B4, M1: announces a bracket figure on the evening before it comes into force', async () => {
    // Sunday's contract is worth 9,600, so Tuesday's margin is 0.1 × 12,000.
    const margin = { method: 'bracket', rate: '0.1', bracket: 4000, opening: 1000 };
    const { reports } = await reported([...workedDay({ margin }), { at: '1402/01/22 09:00', type: 'AdvanceClock' }]);
    const days = allItems(reports, 'priceHistory', { symbol: 'F1' }).reverse();
    expect(days.map((line) => [line.date, line.margin, line.nextMargin])).toEqual([
      [SUNDAY, '1000', '1000'],
      [MONDAY, '1000', '1200'],
      ['1402/01/22', '1200', '1200'],
    ]);
  });
});

describe('the executions feed', () => {
  it('M3, M6: tells the broker why an account is called and why it is closed out, with the figures', async () => {
    const bid = { at: `${MONDAY} 10:30`, ...order('bid', 'B', 'buy', 5, 960) };
    const { reports } = await reported([...workedDay(), bid]);
    const messages = messagesOf(reports, { kind: 'executions', broker: 'K1' });
    const [call] = ofType(messages, 'MarginCalled');
    expect(call.message).toBe(
      'The balance is 3,125 rials, below the minimum of 3,500. Deposit 1,875 to restore the requirement of 5,000. ' +
        `Forced closing starts at ${MONDAY} 11:00.`,
    );
    expect(call.messageFa).toMatch(/3,125.*3,500.*5,000.*1,875 ریال واریز کنید/);
    // 3,125 carries three contracts, so two of the five go.
    const forced = { order: 'force:1', account: 'A', side: 'sell', quantity: '2' };
    expect(messages.slice(call.seq, call.seq + 2)).toMatchObject([
      { type: 'ForcedOrder', ...forced, grounds: { cause: 'marginCall', usable: '3125', required: '5000' } },
      { type: 'Fill', ...forced, price: '960' },
    ]);
    expect(reports.answer('forcedOrders', { broker: 'K1' }).items).toMatchObject([{ ...forced, status: 'filled' }]);
    expect(reports.answer('forcedOrders', { broker: 'K2' }).items).toEqual([]);
  });

  it("C1: gives every broker, and the delivery topic, a contract's old and new terms", async () => {
    const dividend = {
      at: `${SUNDAY} 15:20`,
      type: 'AnnounceCorporateAction',
      asset: 'X',
      exDate: MONDAY,
      dividend: 60,
    };
    const monday = { at: `${MONDAY} 12:00`, type: 'AdvanceClock' };
    const { reports } = await reported([...workedDay({ rulebook: 'tse-futures-1402' }), dividend, monday]);
    for (const feed of [
      { kind: 'executions', broker: 'K1' },
      { kind: 'executions', broker: 'K2' },
      { kind: 'delivery' },
    ]) {
      expect(ofType(messagesOf(reports, feed), 'ContractAdjusted')).toMatchObject([
        { symbol: 'F1', before: { size: '10', reference: '960' }, after: { size: '10', reference: '900' } },
      ]);
    }
  });
});

describe('queries', () => {
  it('rank accounts by how much of their minimum they hold, and follow a deposit at once', async () => {
    const { market, reports } = await reported(workedDay());
    const ranked = (question = {}) =>
      reports
        .answer('accountsByRisk', question)
        .items.map((item) => [item.account, item.headroom, item.coverage, item.call]);
    expect(ranked()).toEqual([
      ['A', '-375', '8928', '1875'],
      ['B', '98680', '244952', '0'],
      ['C', '98255', '1413642', '0'],
    ]);
    expect(reports.answer('calls', {})).toMatchObject({ total: 1, items: [{ account: 'A', amount: '1875' }] });

    await market.send({ at: `${MONDAY} 08:00`, type: 'Deposit', account: 'A', amount: 996_875 });
    expect(ranked().map(([account]) => account)).toEqual(['B', 'C', 'A']);
    expect(ranked({ broker: 'K1' })[1]).toEqual(['A', '996500', '2857142', '0']);
    expect(reports.answer('calls', {}).items).toEqual([]);
  });

  it('M9: rank brokers likewise, counting their collateral', async () => {
    const collateral = { at: `${SUNDAY} 15:20`, type: 'PostCollateral', broker: 'K1', amount: 1000 };
    const { reports } = await reported([...workedDay(), collateral]);
    expect(reports.answer('brokersByRisk', {}).items).toMatchObject([
      { broker: 'K2', headroom: '98680' },
      { broker: 'K1', headroom: '98880' },
    ]);
  });

  it('D3: list a future as due until it is delivered', async () => {
    const terms = { delivery: { settleDay: 1, settleTime: '12:00' } };
    const { market, reports } = await reported(workedDay(terms, { lastDay: SUNDAY }));
    expect(reports.answer('deliveriesDue', {}).items).toMatchObject([
      { symbol: 'F1', kind: 'delivery', lastDay: SUNDAY, settlesOn: MONDAY, expired: true, openInterest: '6' },
    ]);
    await market.send({ at: `${MONDAY} 12:01`, type: 'AdvanceClock' });
    expect(reports.answer('deliveriesDue', {}).items).toEqual([]);
    expect(reports.answer('deliveries', { broker: 'K2' }).items).toMatchObject([{ account: 'B', contracts: '6' }]);
  });

  it("answer for another broker's account as for one that does not exist", async () => {
    const { reports } = await reported(workedDay());
    for (const query of ['accountDays', 'accountOrders', 'accountTrades', 'accountDeliveries', 'statement']) {
      expect(reports.answer(query, { account: 'A', broker: 'K1' })).toBeDefined();
      expect(reports.answer(query, { account: 'A', broker: 'K2' })).toBeUndefined();
      expect(reports.answer(query, { account: 'Z' })).toBeUndefined();
    }
  });

  it('name what is wrong with a cursor, a seq or a range of dates', async () => {
    const { reports } = await reported(workedDay());
    expect(() => reports.answer('seals', { cursor: 'x' })).toThrow(/^cursor must/);
    expect(() => reports.answer('marketData', { after: -1 })).toThrow(/^after must/);
    expect(() => reports.answer('statement', { account: 'A', from: MONDAY, to: SUNDAY })).toThrow(/^from .* must/);
  });
});
