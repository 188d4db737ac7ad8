import { join } from 'node:path';
import { MemoryLog } from '@payapay/adapters/memory';
import { matchingRules } from '@payapay/apps/matching';
import { OrderBooks } from '@payapay/client';
import { type Entry, toWire } from '@payapay/messages';
import { readChain, Service } from '@payapay/runtime';
import { Scratch } from '@payapay/testing/contracts';
import { randomMarket, scenarioIn, TestMarket, withGuarantee } from '@payapay/testing/market';
import { order } from '../gateway/small-market';
import { MARK, restoredLog } from './restored';
import { messagesOf, newReports, reported, SUNDAY, workedDay } from './worked-day';

const DEPTH = { kind: 'depth' } as const;
const scratch = new Scratch();
afterAll(() => scratch.remove());

const level = (price: number, quantity: number, orders = 1) => ({ price: `${price}`, quantity: `${quantity}`, orders });
const at = (time: string, command: object) => ({ at: `${SUNDAY} ${time}`, ...command });
const opening = (terms = {}, contract = {}) => workedDay(terms, contract).filter(({ at }) => at === `${SUNDAY} 08:00`);

it("tells each round's net change and its trades, and nothing of a stop or an order that never rests", async () => {
  const { reports } = await reported([
    ...opening({ tick: 5 }),
    at('10:00', { type: 'Deposit', account: 'A', amount: 10_000 }),
    at('10:01', order('b1', 'A', 'buy', 5, 990)),
    at('10:02', order('b2', 'A', 'buy', 2, 990)),
    at('10:03', { ...order('stop', 'B', 'sell', 3, 995), stopPrice: 990 }),
    at('10:04', { ...order('ioc', 'B', 'sell', 9, 1000), validity: 'ioc' }),
    at('10:05', { type: 'AmendOrder', order: 'b2', price: 980 }),
    at('10:06', order('s1', 'B', 'sell', 6, 990)),
  ]);
  const change = (seq: number, time: string, bids: object[], asks: object[] = []) => ({
    schema: 'payapay.depth.v1',
    ...{ seq, at: `${SUNDAY} ${time}:00.000`, type: 'DepthChanged', symbol: 'F1', bids, asks },
  });
  expect(messagesOf(reports, DEPTH).slice(0, 4)).toEqual([
    change(1, '10:01', [level(990, 5)]),
    change(2, '10:02', [level(990, 7, 2)]),
    change(3, '10:05', [level(990, 5), level(980, 2)]),
    {
      ...change(4, '10:06', [level(990, 0, 0)], [level(990, 1), level(995, 3)]),
      trades: [{ trade: 'F1-1', symbol: 'F1', price: '990', quantity: '5', kind: 'continuous' }],
    },
  ]);
  await reports.close();
});

/** Follows a log, and after each round compares the books that the feed gives with those that matching shows. */
async function compareEachRound(entries: readonly Entry[], seen: Set<string>) {
  const [reports, matching, books] = [newReports(), new Service(matchingRules), new OrderBooks()];
  for (const entry of entries) {
    reports.follow([entry]);
    for (const event of entry.events) {
      matching.fold(event, entry.at);
      seen.add(event.type === 'Traded' ? event.kind : event.type);
    }
    if (entry.waiting?.length !== 0) continue;
    for (const message of reports.answer('depth', { after: books.seq, limit: 1000 }).messages) books.apply(message);
    const shown = [...matching.state.books.keys()].sort().flatMap((symbol) => {
      const book = toWire(matching.answer('book', { symbol, depth: 1000 }, entry.at)) as { bids: []; asks: [] };
      return book.bids.length + book.asks.length > 0 ? { symbol, ...book } : [];
    });
    const rebuilt = books.symbols.sort().map((symbol) => ({ symbol, ...books.of(symbol) }));
    const snapshot = toWire(reports.answer('depthSnapshot', {}));
    // `expect` is too slow for every round.
    if (JSON.stringify([rebuilt, snapshot]) !== JSON.stringify([shown, { seq: books.seq, books: shown }]))
      expect({ entry: entry.number, rebuilt, snapshot }).toEqual({ rebuilt: shown });
  }
  expect(books.isWhole).toBe(true);
  await reports.close();
}

it('gives the public book after every round, through auctions, stops, limits, actions and forced rounds', async () => {
  const chosen = [
    'trading/order-outside-the-band-is-parked',
    'trading/triggered-stops-enter-in-turn',
    'trading/extension-lets-shorts-out-of-a-buy-queue',
    'corporate/band-variation-and-margin-follow-the-adjustment',
  ].map((name) => scenarioIn(join(__dirname, `../scenarios/${name}.jsonl`)));
  const random = [1, 2, 3, 4].map((seed) => randomMarket(seed, { thin: true, emergencies: seed % 2 === 0 }));
  const seen = new Set<string>();
  for (const scenario of [...random, withGuarantee(randomMarket(7), 7), ...chosen]) {
    await compareEachRound((await TestMarket.run(scenario)).entries, seen);
  }
  const wanted = 'auction compensatory OrderAmended StopEntered OrderParked OrderUnparked ContractAdjusted Halted';
  expect(wanted.split(' ').filter((each) => !seen.has(each))).toEqual([]);
});

describe('a book of 600 levels that stands overnight', () => {
  const PRICES = Array.from({ length: 600 }, (_, index) => 10_000 - index);
  const scenario = [
    ...opening({ tick: 1, band: '0.1' }, { basePrice: 10_000 }),
    at('10:00', { type: 'Deposit', account: 'A', amount: 10 ** 9 }),
    ...PRICES.map((price) => at('10:01', { ...order(`${price}`, 'A', 'buy', 1, price), validity: 'gtc' })),
    { at: '1402/01/21 10:30', type: 'CancelOrders', account: 'A' },
  ];
  let market: TestMarket;
  let messages;
  beforeAll(async () => {
    const played = await reported(scenario);
    [market, messages] = [played.market, messagesOf(played.reports, DEPTH)];
    await played.reports.close();
  });

  it('is whole for a reader who starts late at the next snapshot, and not in the middle of a long change', () => {
    const books = new OrderBooks();
    const states = messages.slice(598, 605).map((message) => {
      books.apply(message);
      return [message.type, books.isWhole, books.of('F1').bids.length];
    });
    expect(states).toEqual([
      ['DepthChanged', false, 1],
      ['DepthChanged', false, 2],
      ['DepthSnapshot', false, 2],
      ['DepthSnapshot', true, 600],
      ['DepthChanged', false, 350],
      ['DepthChanged', false, 100],
      ['DepthChanged', true, 0],
    ]);
  });

  it('gives the same messages after a restart from the day end', async () => {
    const file = scratch.path();
    const first = newReports(market.log, { file });
    first.follow(
      market.entries.slice(
        0,
        market.entries.findIndex(({ events }) => events[0]?.type === 'CancelOrders'),
      ),
    );
    await first.close();
    const second = newReports(market.log, { file });
    second.follow(market.entries.slice((await second.restore()).number));
    expect(messagesOf(second, DEPTH)).toEqual(messages);
    await second.close();
  });

  it('is put right by the snapshot that follows a restore', async () => {
    const third = market.entries.find(({ events }) => events.some((event) => event['order'] === '9997'));
    const reports = newReports(new MemoryLog());
    for await (const entries of readChain(await restoredLog(market.log.entries.slice(0, third.number - 1), [])))
      reports.follow(entries);
    const books = new OrderBooks();
    for (const message of [...messages.slice(0, 50), ...messagesOf(reports, DEPTH)]) books.apply(message);
    expect([books.seq, books.isWhole]).toEqual([MARK + 1, true]);
    expect(books.of('F1').bids).toEqual([level(10_000, 1), level(9999, 1), level(9998, 1)]);
    await reports.close();
  });
});
