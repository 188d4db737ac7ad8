import { OPENING_READERS, openingCommands } from '@payapay/import';
import { abs, addTo, type JalaliDate, min, sumOf } from '@payapay/kernel';
import { OPENING_KINDS, type OpeningKind, toWire } from '@payapay/messages';
import { type Row, TestMarket } from './test-market';

type Line = { at: string; type: string } & Record<string, unknown>;
type Tables = Record<string, Row[]>;

/** What the operator gives the new market too, before the load. */
const SET_UP = ['DefineProduct', 'ListContract', 'DeclareHoliday', 'RecordAssetPrice', 'SetAdditionalMargin'];

export const csvOf = (columns: string[], rows: Row[]): string =>
  [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))]
    .map((cells) => `${cells.join()}\n`)
    .join('');

/** The oldest contracts close first (G6), so a position is the newest of its side's trades. */
function lotsIn(trades: Row[], positions: Row[]): Row[] {
  const left = new Map(
    positions.map(({ account, symbol, position = '' }) => [`${account} ${symbol}`, BigInt(position)]),
  );
  const lots = trades
    .toReversed()
    .flatMap(({ at = '', symbol = '', price = '', quantity = '', buyer = '', seller = '' }) =>
      (
        [
          [seller, -1n],
          [buyer, 1n],
        ] as const
      ).flatMap(([account, sign]) => {
        const held = left.get(`${account} ${symbol}`) ?? 0n;
        if (held * sign <= 0n) return [];
        const position = sign * min(abs(held), BigInt(quantity));
        addTo(left, `${account} ${symbol}`, -position);
        return { account, symbol, date: at, position: `${position}`, price };
      }),
    );
  return lots.reverse();
}

/** The books that only ledger.csv shows. */
function earnedBy(ledger: Row[], book: string, id = ''): string {
  const flow = (end: 'from' | 'to'): bigint =>
    sumOf(
      ledger.filter((row) => row[end] === book && row[`${end}_id`] === id),
      ({ amount = '' }) => BigInt(amount),
    );
  return `${flow('to') - flow('from')}`;
}

/** The files of an opening state, from the tables of a market that stands at a day end. */
function filesOf(tables: Tables, date: JalaliDate, lines: Line[], live: Set<string>): Record<OpeningKind, string> {
  const { ledger = [], trades = [], prices = [] } = tables;
  const ofTheDay = (name: string): Row[] => (tables[name] ?? []).filter((row) => row.date === date);
  const opened = (account?: string): Line | undefined =>
    lines.find((line) => line.type === 'OpenAccount' && line.account === account);
  const accounts = ofTheDay('accounts').map((row) => {
    const { client = '', kind = '' } = (opened(row.account) ?? {}) as Row;
    return { ...row, client, kind };
  });
  const brokers = ofTheDay('brokers').map((row) => ({ ...row, fees: earnedBy(ledger, 'brokerFees', row.broker) }));
  const books = ['exchange', 'regulator', 'tax'].map((book) => ({ book, amount: earnedBy(ledger, book) }));
  return {
    brokers: csvOf(['broker', 'collateral', 'fees'], brokers),
    books: csvOf(['book', 'amount'], books),
    prices: csvOf(
      ['date', 'symbol', 'price', 'source', 'size'],
      prices.filter(({ symbol = '' }) => live.has(symbol)),
    ),
    accounts: csvOf(['date', 'account', 'broker', 'client', 'kind', 'balance', 'debt', 'status'], accounts),
    units: csvOf(['account', 'asset', 'units'], ofTheDay('assets')),
    lots: csvOf(['account', 'symbol', 'date', 'position', 'price'], lotsIn(trades, ofTheDay('positions'))),
  };
}

/**
 * Plays a scenario in one market, and in another that is opened from the first's tables at a date's day end. Orders
 * do not move, so those that rest are cancelled at the cut. No command may follow the day end on that date.
 */
export async function moveMarket(
  scenario: readonly object[],
  date: JalaliDate,
): Promise<{ old: TestMarket; moved: TestMarket }> {
  const at = `${date} 23:59:59`;
  const before = (scenario as Line[]).filter((line) => line.at < at);
  const after = scenario.slice(before.length);
  const cancels = before.flatMap(({ type, broker }) =>
    type === 'RegisterBroker' ? { at, type: 'CancelOrders', broker } : [],
  );
  const [old, moved] = [await TestMarket.start(), await TestMarket.start()];
  await old.play([...before, ...cancels]);

  const tables = old.tables();
  const files = filesOf(tables, date, before, new Set(old.sequencer.state.reference.live.map(({ symbol }) => symbol)));
  const state = Object.fromEntries(
    OPENING_KINDS.map((kind) => [kind, OPENING_READERS[kind](Buffer.from(files[kind]), date, {}).rows]),
  );
  const bankBalance = -BigInt(earnedBy(tables.ledger ?? [], 'bank'));
  const load = [...openingCommands(state, { load: 'cut', date, bankBalance })].map((each) => ({ at, ...toWire(each) }));
  await moved.play([...before.filter(({ type }) => SET_UP.includes(type)), ...load]);

  for (const market of [old, moved]) {
    await market.play(after);
    await market.endDay();
  }
  return { old, moved };
}

/** The rows that the days after a cut must share. The first of them shows the loaded balances among its deposits. */
export function daysAfter(market: TestMarket, date: JalaliDate): Tables {
  const tables = market.tables();
  const later = (name: string): Row[] => (tables[name] ?? []).filter((row) => (row.date ?? '') > date);
  return {
    accounts: later('accounts').map(({ opening, deposits, ...row }) => row),
    ...Object.fromEntries(
      ['positions', 'assets', 'prices', 'brokers', 'deliveries'].map((name) => [name, later(name)]),
    ),
  };
}
