import { COMMON } from '../../apps/console/src/words/common';
import { ACCOUNT, AUDIT_TABS, RISK } from '../../apps/console/src/words/pages';
import { listing, moveTo, order, product } from '../api/market';
import { Site } from './browser';

const ACCOUNTS = 2000;

/** Every account holds a contract, and the half that bought are called. */
const scenario = [
  ...[moveTo('08:00'), product(), listing(), moveTo('10:30')],
  ...Array.from({ length: 40 }, (_, n) => ({ type: 'RegisterBroker', broker: `K${n}` })),
  ...Array.from({ length: ACCOUNTS }, (_, n) => [
    { type: 'OpenAccount', account: `A${n}`, broker: `K${n % 40}` },
    { type: 'Deposit', account: `A${n}`, amount: 1000 },
    order(`${n}`, `A${n}`, n % 2 === 0 ? 'buy' : 'sell'),
  ]).flat(),
  { type: 'SetSettlementPrice', symbol: 'F1', price: 960 },
  moveTo('1402/01/21 10:05'),
  { type: 'Deposit', account: 'A7', amount: 1_000_000 },
  ...Array.from({ length: 200 }, (_, n) => order(`resting-${n}`, 'A7', 'sell')),
];

const site = new Site({ scenario });

it('fetches no more accounts than a page shows, and nothing large', async () => {
  const user = await site.visit('operator');
  const { page } = user;
  let bodies: string[] = [];
  // All but the pushed feed, which never ends.
  await page.route(/\/v1\/(?!depth\?)/, async (route) => {
    const current = bodies;
    const response = await route.fetch();
    current.push(await response.text());
    await route.fulfill({ response });
  });
  const accountsIn = (text: string) => [...new Set(text.match(/\bA\d+\b/g))].sort();

  const pages: [route: string, accounts: number, ask?: () => Promise<void>][] = [
    ['risk', 10, () => user.press(COMMON.workOut)],
    ['market', 0],
    ['account', 15],
    ['day', 0],
    ['account/A7', 1],
    ['audit/state', 10, () => user.press(COMMON.show)],
    ['actions', 0],
  ];
  for (const [route, least, ask] of pages) {
    await page.goto('about:blank');
    bodies = [];
    await user.go(route);
    await page.locator('main .card').first().waitFor();
    await ask?.();
    await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    const shown = accountsIn(await page.locator('main').innerText());
    expect([route, accountsIn(bodies.join())]).toEqual([route, shown]);
    expect(shown.length).toBeGreaterThanOrEqual(least);
    expect(Math.max(...bodies.map(({ length }) => length))).toBeLessThan(8000);
  }
});

it('turns pages and searches on the server', async () => {
  const user = await site.visit('auditor');
  await user.go('account');
  await user.press(COMMON.next);
  await user.sees('A29');
  await user.press(COMMON.previous);
  await user.sees('A14');
  await user.page.getByLabel(ACCOUNT.search[0]).fill('a۱۹۹۹');
  await user.sees('A1999');

  await user.go('account/A7/orders');
  await user.press(COMMON.next, user.card(ACCOUNT.openOrders));
  await user.sees('resting-111', user.card(ACCOUNT.openOrders));

  await user.go('risk');
  await user.sees('1,000', user.card(RISK.glance));
  await user.go('audit/state');
  await user.press(COMMON.show);
  await user.press(COMMON.next, user.card(AUDIT_TABS.state));
  await user.sees('A1006');
});
