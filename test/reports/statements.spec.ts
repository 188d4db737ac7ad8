import { validateHeaderValue } from 'node:http';
import { addDays, sumOf } from '@payapay/kernel';
import { renderStatement } from '@payapay/statements';
import { randomMarket, withGuarantee } from '@payapay/testing/market';
import { parse } from 'csv-parse/sync';
import { MONDAY, reported, SUNDAY, workedDay } from './worked-day';

const MARK = '\u200e';
const rowsOf = (view, language = 'en') => parse(renderStatement(view, language, 'csv').body, { bom: true });
const shown = (rows) => rows.map((row) => row.join('|').replaceAll(MARK, '').replace(/\|+$/, ''));

let view;
beforeAll(async () => {
  const deposit = { at: `${MONDAY} 09:00`, type: 'Deposit', account: 'A', amount: 1875, reference: '00123' };
  const { reports } = await reported([...workedDay(), deposit]);
  view = reports.answer('statement', { account: 'A', to: SUNDAY });
});

it('B1: rolls the opening balance forward, movement by movement', () => {
  const lines = shown(rowsOf(view));
  const from = (title: string, count: number) => lines.slice(lines.indexOf(title) + 2).slice(0, count);
  expect(from('Movements', 6)).toEqual([
    `${SUNDAY}||Opening balance|||||0`,
    `${SUNDAY}|08:00:00|Deposit||||5200|5200`,
    `${SUNDAY}|17:00:00|Daily gain or loss|F1||2000||3200`,
    `${SUNDAY}|17:00:00|Broker’s fee|||50||3150`,
    `${SUNDAY}|17:00:00|Exchange’s fee|||25||3125`,
    `${SUNDAY}||Closing balance|||||3125`,
  ]);
  expect(from('Trades', 1)).toEqual([`${SUNDAY}|10:05:00|F1-1|F1|Buy|Continuous|5|1000|50000|75`]);
  expect(from('Margin at the last day end', 1)).toEqual([`${SUNDAY}|Called|${MONDAY} 11:00|3125|5000|3500|1875|0`]);
});

it.each([1, 2, 3])(
  'opens each day where the one before closed, and sums to its closing balance (market %i)',
  async (seed) => {
    const scenario = randomMarket(seed, { days: 3 });
    const { market, reports } = await reported(seed < 3 ? scenario : withGuarantee(scenario, seed, 30));
    const days = market.tables().accounts;
    for (const { account } of market.events('AccountOpened')) {
      let balance = '0';
      for (let date = days[0].date; date <= days.at(-1).date; date = addDays(date, 1)) {
        const rows = rowsOf(reports.answer('statement', { account, from: date, to: date }));
        const summary = rows.slice(
          rows.findIndex(([name]) => name === 'Opening balance'),
          rows.findIndex(([name]) => name === 'Closing balance') + 1,
        );
        expect(summary[0][1]).toBe(balance);
        balance = summary.pop()[1];
        expect(`${sumOf(summary, ([, amount]) => BigInt(amount))}`).toBe(balance);
      }
      expect(balance).toBe(days.findLast((row) => row.account === account).balance);
    }
  },
);

it('reads right to left in Persian, with Persian digits and the rial named', () => {
  const { body } = renderStatement(view, 'fa', 'html');
  for (const part of ['<html lang="fa" dir="rtl">', 'مبالغ به ریال', '۱۴۰۲/۰۱/۲۰', '>−۲٬۰۰۰<', '>F1-1<'])
    expect(body).toContain(part);
  expect(renderStatement(view, 'en', 'html').body).toMatch(/<html lang="en" dir="ltr">[^]*in rials[^]*>−2,000</);
});

it("keeps people's text as text, in the page, the spreadsheet and the headers", () => {
  const text = '=<img src=x onerror="alert(1)">\r\n;حساب';
  const named = {
    ...view,
    account: text,
    client: text,
    brokerName: text,
    trades: [{ ...view.trades[0], voids: text }],
  };
  const { body, headers } = renderStatement(named, 'fa', 'html');
  expect(body).not.toContain('<img');
  expect(body).toContain('=&#60;img');
  for (const [name, value] of Object.entries(headers)) validateHeaderValue(name, value);
  expect(headers['content-disposition']).toMatch(/^inline; filename="[\w.-]+"; filename\*=UTF-8''[\w%.-]+$/);
  expect(rowsOf(named)[2][1]).toBe(`'${MARK}${text}`);
});

it('starts a CSV with a byte order mark, and ends its lines as Windows does', () => {
  expect(renderStatement(view, 'fa', 'csv').body).toMatch(/^\ufeffصورت‌حساب مشتری,*\r\n/);
});

it.each(['00123', '۰۰۱۲۳', '1E5', '1-2', 'MAR24', 'true'])(
  'keeps a spreadsheet from converting the id %s',
  (account) => {
    expect(rowsOf({ ...view, account })[2][1]).toBe(MARK + account);
  },
);

it.each([
  ['-99999999999', '-99999999999'],
  ['100000000000', '100,000,000,000'],
  ['-999999999999999', '-999,999,999,999,999'],
  ['9007199254740993', `${MARK}9007199254740993`],
])('writes %s rials so that a spreadsheet loses no digit', (closing, cell) => {
  expect(rowsOf({ ...view, closing }).find(([name]) => name === 'Closing balance')[1]).toBe(cell);
});
