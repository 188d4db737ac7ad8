import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Phrase } from '@payapay/kernel';
import { ROOT } from '@payapay/testing/processes';
import type { Locator } from 'playwright-core';
import { COMMON } from '../../apps/console/src/words/common';
import { DAY_END, NOTICES, PAYMENTS } from '../../apps/console/src/words/day';
import { EVENTS } from '../../apps/console/src/words/declared';
import { FIELDS } from '../../apps/console/src/words/fields';
import { ACCOUNT_TABS, AUDIT, AUDIT_TABS, DAY, MARKET, RISK, WHAT_IF } from '../../apps/console/src/words/pages';
import { OBLIGATIONS, STANDING, STANDINGS } from '../../apps/console/src/words/standing';
import { BASIS, SEARCH, STATES } from '../../apps/console/src/words/states';
import { REQUIREMENT } from '../../apps/console/src/words/sums';
import { deposit, listing, moveTo, order, product } from '../api/market';
import { Site, type Visit } from './browser';

const [SUNDAY, MONDAY, TUESDAY] = ['1402/01/20', '1402/01/21', '1402/01/22'];
const CALLED = ['P1', 'P2', 'P3', 'P4', 'P5', 'P6'];

const opened = (account: string, amount: number, broker = 'K1') => [
  { type: 'OpenAccount', account, broker },
  deposit(amount, account),
];
const settle = (symbol: string, price: number) => ({ type: 'SetSettlementPrice', symbol, price, reason: 'Minute 7' });

/**
 * A contract is of 10 units, and needs 1,000 with a minimum of 700.
 * - Sunday: Ali buys 3 F1 at 1,000. Debtor buys 1 S1, which falls by 200. Ali buys 3 E1 on its last day, and Seller has
 *   the goods for only 1.
 * - Monday: F1's price of 990 is corrected to 1,000. Debtor is closed out, and its broker covers the 1,000 that it lacks.
 *   P1 to P6 buy 1 F1 each with 1,000. It settles at 960, so each has 600 and is called for 400.
 * - Tuesday, 10:05:30: Seller offers at eight prices.
 */
const SCENARIO = [
  ...[moveTo('08:00'), product({ asset: 'Gold Bar', maxOrder: 50, delivery: { penalty: '0.01', settleDay: 0 } })],
  ...[listing(), product({ product: 'S', asset: 'Silver' }), listing({ symbol: 'S1', product: 'S' })],
  listing({ symbol: 'E1', lastDay: SUNDAY }),
  ...['K1', 'K2'].map((broker) => ({ type: 'RegisterBroker', broker })),
  ...[...opened('Ali', 100_000), ...opened('Debtor', 1000), ...opened('Seller', 1_000_000, 'K2')],
  ...[...opened('New', 1000), ...opened('Idle', 1), ...CALLED.flatMap((account) => opened(account, 1000))],
  { type: 'DepositAsset', account: 'Seller', asset: 'Gold Bar', units: 10 },
  moveTo('10:30'),
  ...[
    ['F1', 'Ali', 3],
    ['S1', 'Debtor', 1],
    ['E1', 'Ali', 3],
  ].flatMap(([symbol, buyer, quantity]: [string, string, number]) => [
    order(`buy ${symbol}`, buyer, 'buy', quantity, 1000, { symbol }),
    order(`sell ${symbol}`, 'Seller', 'sell', quantity, 1000, { symbol }),
  ]),
  ...['Ali', 'Seller'].map((account) => ({ type: 'GiveDeliveryNotice', account, symbol: 'E1' })),
  ...[settle('F1', 990), settle('S1', 800), moveTo(`${MONDAY} 08:00`)],
  { type: 'CorrectSettlementPrice', symbol: 'F1', price: 1000, reason: 'A slip' },
  ...[moveTo(`${MONDAY} 10:05`), order('takes', 'Seller', 'buy', 1, 800, { symbol: 'S1' })],
  ...CALLED.flatMap((account) => [order(account, account, 'buy'), order(`to ${account}`, 'Seller', 'sell')]),
  ...[settle('F1', 960), moveTo(`${TUESDAY} 10:05:30`)],
  ...Array.from({ length: 8 }, (_, level) => order(`offer ${level}`, 'Seller', 'sell', 2, 930 + 10 * level)),
  { type: 'Withdraw', account: 'Idle', amount: 5000 },
];

// The tests share one market, and go through its Tuesday in order.
const site = new Site({ scenario: SCENARIO });
const send = (commands: object) => site.market.send(commands);

const rowOf = (card: Locator, text: string): Locator => card.getByRole('row').filter({ hasText: text });
const cellsOf = async (row: Locator): Promise<string[]> => {
  await row.waitFor();
  return (await row.getByRole('cell').allInnerTexts()).map((cell) => cell.trim());
};
const figure = (user: Visit, name: Phrase, within = user.page.locator('main')): Locator =>
  within
    .locator('.figures > div')
    .filter({ has: user.page.getByText(user.say(name), { exact: true }) })
    .locator('dd');

it('shows a dash until a contract trades, finds it by its asset, and follows the pushed book and trades', async () => {
  const user = await site.visit('auditor', 'en', 'market/S1');
  const { page } = user;
  await page.setViewportSize({ width: 800, height: 500 });
  await page.getByLabel(MARKET.search[0]).fill(' gold  BAR');
  await rowOf(user.card(MARKET.contracts), 'S1').waitFor({ state: 'detached' });
  await user.card(MARKET.contracts).getByRole('link', { name: 'F1' }).click();
  await user.sees('970', user.card(MARKET.depth));
  expect((await page.getByRole('heading', { name: 'F1' }).boundingBox()).y).toBeGreaterThan(0);
  expect(await figure(user, MARKET.last).innerText()).toBe('–');

  await user.press(MARKET.deeper);
  await page.reload();
  await user.sees('1,000', user.card(MARKET.depth));
  expect(await page.getByLabel(MARKET.search[0]).inputValue()).toBe(' gold  BAR');

  // From here on the book can come only by the stream that is open, and the list of contracts not at all.
  await user.network.loseRequests(/\/book|\/depth\/snapshot|\/contracts\?/);
  await send(order('new', 'New', 'buy', 1, 930));
  await rowOf(user.card(MARKET.depth), '930').getByRole('cell', { name: '1', exact: true }).nth(1).waitFor();
  await user.sees('930', user.card(MARKET.trades));
  await user.sees('930', figure(user, MARKET.last));
  expect((await cellsOf(rowOf(user.card(MARKET.contracts), 'F1')))[3]).toBe('930');
  await user.inspect('market');
});

it('ranks by live funds, gives what remains of each call, and leaves an emptied page for the one before', async () => {
  await send(deposit(150, 'P1'));
  const user = await site.visit('operator', 'en', 'risk');
  const calls = user.card(RISK.calls);
  expect((await cellsOf(rowOf(calls, 'P1'))).slice(2, 5)).toEqual(['400', '150', '250']);
  // At 930 P2 has lost 300 more of its 600. New bought today, and no day end has judged it.
  const ranking = user.card(RISK.accounts);
  expect(await cellsOf(rowOf(ranking, 'P2'))).toEqual([
    'P2',
    'K1',
    'Called',
    '42%',
    '−400',
    '300',
    '700',
    '1,000',
    '400',
  ]);
  await user.sees('In order', rowOf(ranking, 'New'));
  await user.sees('In debt', rowOf(ranking, 'Debtor'));
  // K2's Seller had 1,015,400 after Monday (5,600 of variation and 9,800 for E1), and
  // gains 30 on each of the 90 units that it is short.
  expect((await cellsOf(rowOf(user.card(RISK.brokers), 'K2')))[4]).toBe('1,018,100');

  await user.sees(/due at 1402\/01\/22 12:00$/, user.card(RISK.alerts));

  await user.fill(COMMON.asset, 'goldbar');
  await user.press(COMMON.workOut);
  await user.sees('Gold Bar', user.card(RISK.move));
  await user.inspect('risk');

  await user.press(COMMON.next, calls);
  await user.sees('P6', calls);
  await send(deposit(1000, 'P6'));
  await user.sees('P1', calls);
  expect(await calls.innerText()).not.toContain(RISK.noCalls[0]);
  await user.sees(BASIS.outdated, user.card(RISK.move));
  await user.press(BASIS.again, user.card(RISK.move));
  await user.card(RISK.move).getByText(BASIS.outdated[0]).waitFor({ state: 'detached' });
});

it("shows an account's standing of this moment, and dates that of its day end", async () => {
  const user = await site.visit('K1', 'fa', 'account/p 1');
  const head = user.page.locator('.subject');
  await user.sees(STANDINGS.called, head.locator('.badge'));
  expect(await figure(user, STANDING.paid).innerText()).toBe('۱۵۰');
  expect(await figure(user, STANDING.remaining).innerText()).toBe('۲۵۰');
  await user.inspect('account-called');

  await user.go('account/P6');
  await user.sees(STANDINGS.ok, head.locator('.badge'));
  await user.sees('در پایان روز \u2068۱۴۰۲/۰۱/۲۱\u2069: \u2068دارای اخطاریه', head);
  await user.go('account/Debtor');
  await user.sees(STANDINGS.inDebt, head.locator('.badge'));

  // Additional margin takes New's minimum to 1,050, and it has 1,000.
  await send([
    { type: 'SetAdditionalMargin', symbol: 'F1', amount: 500, reason: 'A fall' },
    { type: 'CallIntraday', deadlineMinutes: 60, reason: 'A fall' },
    { type: 'SetAdditionalMargin', symbol: 'F1', amount: 0, reason: 'Calm again' },
  ]);
  await user.go('account/New');
  await user.sees(STANDING.intradayCall);
  await figure(user, COMMON.call).getByRole('button').click();
  await user.sees('۱٬۵۰۰ − ۱٬۰۰۰', user.dialog);
});

it("adds up every day end's row and every delivery's", async () => {
  const user = await site.visit('auditor', 'en', 'account/Debtor');
  const days = user.card(ACCOUNT_TABS.days);
  // The opening balance, deposits, variation, the broker's cover and the balance.
  expect((await cellsOf(rowOf(days, MONDAY))).slice(1, 6)).toEqual(['−1,000', '0', '0', '+1,000', '0']);

  // The same with a price correction, and the delivery in place of the cover.
  await user.go('account/Ali');
  await user.sees('Price correction', days);
  expect((await cellsOf(rowOf(days, SUNDAY))).slice(1, 7)).toEqual([
    '0',
    '+100,000',
    '−300',
    '+300',
    '−9,800',
    '90,200',
  ]);
  expect((await cellsOf(rowOf(days, MONDAY))).slice(1, 7)).toEqual(['90,200', '0', '−900', '−300', '0', '89,000']);
  await user.inspect('account-days');

  await user.follow(ACCOUNT_TABS.deliveries);
  const delivery = await cellsOf(rowOf(user.card(DAY.deliveries), 'E1'));
  expect(delivery.slice(5, -1)).toEqual(['3', '1', '2', '0', '−10,000', '0', '+200', '0', '−9,800']);
});

it('keeps a what-if up with the market, and warns of an order that the band or its size would refuse', async () => {
  const user = await site.visit('operator', 'en', 'account/Ali/what-if');
  const [form, steps] = [user.card(WHAT_IF.suppose), user.card(WHAT_IF.now)];
  await form.getByText(FIELDS.orders[0], { exact: true }).click();
  await user.press(COMMON.add, form);
  await user.fill(COMMON.symbol, 'F1', form);
  await form.getByLabel(COMMON.side[0], { exact: true }).selectOption('buy');
  for (const [quantity, price, warning] of [
    ['1', '2000', '1,000'],
    ['51', '950', '50'],
  ]) {
    await user.fill(COMMON.quantity, quantity, form);
    await user.fill(COMMON.price, price, form);
    await user.press(COMMON.workOut, form);
    await user.sees(warning, steps.locator('.notice.warn'));
  }
  await user.sees(BASIS.renewed, steps);
  await user.inspect('account-what-if');
  await send(deposit(777, 'Ali'));
  await user.sees('89,777', steps);
});

it('leads from the required margin to the trade behind a carried position, on a phone, and Back closes it', async () => {
  const user = await site.visit('K1', 'fa', 'account/Ali');
  const { page, dialog } = user;
  await page.setViewportSize({ width: 390, height: 800 });
  await figure(user, COMMON.required).getByRole('link').click();
  expect((await cellsOf(rowOf(user.card(WHAT_IF.now), user.say(REQUIREMENT.earlier)))).slice(3)).toEqual([
    '۳',
    '۱٬۰۰۰',
    '۳٬۰۰۰',
  ]);
  await page.getByRole('button', { name: 'نحوه محاسبه در پایان روز' }).click();
  await dialog.getByRole('button', { name: 'موقعیت در' }).click();
  await user.inspect('explain');
  expect(await dialog.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await dialog.locator('.node').filter({ hasText: 'در پایان روز قبل' }).getByRole('button').click();
  await user.sees('F1-1', dialog);

  await page.goBack();
  await dialog.waitFor({ state: 'detached' });
  expect(page.url()).toMatch(/account\/Ali\/what-if$/);
  // A dialog that is closed otherwise leaves nothing for Back to go through.
  await user.press(REQUIREMENT.earlier);
  await user.press(COMMON.close, dialog);
  await page.waitForFunction(() => history.state === null);
  await page.goBack();
  await user.card(ACCOUNT_TABS.days).waitFor();
});

it('forgives a search of the log, keeps it in the address, and leaves nothing raw in Persian', async () => {
  const user = await site.visit('auditor', 'fa', 'audit/log?account=Al');
  const { page } = user;
  const log = user.card(AUDIT_TABS.log);
  await user.sees(SEARCH.similar, log);
  await log.getByRole('link', { name: 'Ali' }).waitFor();

  // Idle's withdrawal was refused at 10:05:30.
  await user.fill(COMMON.account, ' i dle');
  await user.fill(COMMON.to, '۱۰:۰۵');
  await user.press(COMMON.show);
  await user.sees(EVENTS.Refused, log.getByRole('table'));
  const latinIn = async () => [...new Set((await log.getByRole('table').innerText()).match(/[A-Za-z0-9]+/g))].sort();
  expect(await latinIn()).toEqual(['Idle', 'R5', 'operator']);
  await user.inspect('audit-log');

  await user.fill(COMMON.to, '۱۰:۰۴');
  await user.press(COMMON.show);
  await user.sees(SEARCH.quiet, log);
  await page.goBack();
  expect(await log.getByLabel(COMMON.to[1], { exact: true }).inputValue()).toBe('۱۰:۰۵');

  await user.go(`audit/log?from=${SUNDAY}&type=Settled`);
  await user.sees(FIELDS.feeEach, log);
  expect(await latinIn()).toEqual(['Ali', 'Bar', 'E1', 'Gold', 'K1', 'K2', 'Seller']);
});

it('calls a damaged log damaged, and does not ask again', async () => {
  const user = await site.visit('auditor', 'en', 'audit/seals');
  await user.press(AUDIT.verify);
  await user.sees('Worked out on the market as it stood', user.card(AUDIT.verifying));
  // Sunday was sealed again on Monday, when its price was corrected.
  await user.sees(`${MONDAY} 08:00`, rowOf(user.card(AUDIT_TABS.seals), SUNDAY));
  await user.inspect('audit-seals');

  const json = { type: 'urn:payapay:problem:internal', status: 500, detail: 'Entry 7 is damaged', field: 'log' };
  await user.page.route('**/v1/audit/state?*', (route) => route.fulfill({ status: 500, json }), { times: 1 });
  await user.go('audit/state?at=10:05');
  await user.sees(STATES.damaged);
  await user.press(COMMON.show);
  await user.sees('In debt', user.card(AUDIT_TABS.state));
  await user.inspect('audit-state');
});

it('shows who has given notice, totals payments by broker, and says when the day end is done', async () => {
  await send({ type: 'GiveDeliveryNotice', account: 'Ali', symbol: 'F1', quantity: 2 });
  const user = await site.visit('operator', 'en', 'day');
  const holders = (status: Phrase) => user.page.getByRole('group', { name: user.say(status) });
  expect((await cellsOf(rowOf(holders(NOTICES.given), 'Ali'))).slice(2, 4)).toEqual(['+3', '2 Physical']);
  await user.sees('P1', holders(NOTICES.none));
  // On Monday K2's Seller gained 40 on each of the 90 units of F1 that it is short, less the 300 of the correction.
  expect((await cellsOf(rowOf(user.card(PAYMENTS.byBroker), 'K2'))).at(-1)).toBe('+3,300');
  await user.press(DAY.runPreview);
  await user.sees('Worked out on the market as it stood', user.card(DAY.preview));
  await user.sees(DAY.openAtDayEnd, user.card(DAY.expiries));
  await user.inspect('day');

  await send(moveTo(`${TUESDAY} 22:00`));
  await user.sees(DAY_END.done);
  await user.sees(BASIS.outdated, user.card(DAY.preview));
  await user.go('account');
  await user.inspect('accounts');
});

describe('a writer that is assigned 3 calls of 10 units, and has 25 units so far', () => {
  const file = join(ROOT, 'test/scenarios/options/assigned-writer-has-until-the-deadline-to-find-the-goods.jsonl');
  const lines = readFileSync(file, 'utf8').split('\n').slice(0, 14);
  const options = new Site({ scenario: lines.map((line) => JSON.parse(line)) });

  it('sees what it must find, and what its margin is for', async () => {
    const user = await options.visit('K2', 'en', 'account/W/what-if');
    const obligation = await cellsOf(rowOf(user.card(OBLIGATIONS.title), 'Sell'));
    expect(obligation.slice(0, 7)).toEqual(['C', 'Sell', '3', '2', '0', '30', 'X']);
    await user.sees(REQUIREMENT.assigned, user.card(WHAT_IF.now));
  });
});
