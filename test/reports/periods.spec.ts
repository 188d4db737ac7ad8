import { randomMarket } from '@payapay/testing/market';
import { allItems, reported } from './worked-day';

const PERIOD = { from: '1402/01/21', to: '1402/01/23' };

let reports, tables;
beforeAll(async () => {
  const run = await reported(randomMarket(2));
  [reports, tables] = [run.reports, run.market.tables()];
});
afterAll(() => reports.close());

function expectRows(query: string, question, columns: string[], isWanted: (row) => boolean = () => true) {
  const { from = '', to = '~', symbol } = question;
  const cells = (rows) => rows.map((row) => columns.map((column) => row[column] ?? '').join()).sort();
  const wanted = tables[query].filter(
    (row) => from <= row.date && row.date <= to && row.symbol === (symbol ?? row.symbol) && isWanted(row),
  );
  expect(wanted.length).toBeGreaterThan(0);
  expect(wanted.length).toBeLessThan(tables[query].length);
  expect(cells(allItems(reports, query, question, 3))).toEqual(cells(wanted));
}

it("lists a period's payments, in pages", () => expectRows('payments', PERIOD, ['date', 'party', 'id', 'amount']));

it("lists a contract's positions at a period's day ends, in pages", () => {
  const question = { ...PERIOD, symbol: tables.positions.find(({ date }) => date === PERIOD.from).symbol };
  expectRows('positions', question, ['date', 'account', 'symbol', 'position'], (row) => row.position !== '0');
});

it('lists deliveries by period and by contract', () => {
  const { date, symbol } = tables.deliveries[0];
  for (const question of [{ from: date, to: date }, { symbol }])
    expectRows('deliveries', question, ['date', 'account', 'symbol']);
});

it('lists bank entries from a date on, in pages', () => {
  const all = allItems(reports, 'bankEntries', {}, 100);
  const dates = new Set<string>(all.map(({ at }) => at.slice(0, 10)));
  expect(dates.size).toBeGreaterThan(1);
  for (const from of [...dates, '1403/01/01'])
    expect(allItems(reports, 'bankEntries', { from }, 3)).toEqual(all.filter(({ at }) => at >= from));
});

it('refuses a period that is turned round or comes with a date, and finds none without a day end', () => {
  expect(() => reports.answer('deliveries', { from: PERIOD.to, to: PERIOD.from })).toThrow('after its end');
  expect(() => reports.answer('payments', { ...PERIOD, date: PERIOD.to })).toThrow('date does not go with');
  expect(reports.answer('positions', { to: '1402/01/01' })).toBeUndefined();
});
