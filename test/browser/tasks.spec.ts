import { readFileSync } from 'node:fs';
import type { ServedMarket } from '@payapay/testing/api';
import { COMMON, PAGE_NAMES, SHELL } from '../../apps/console/src/words/common';
import { EVENTS } from '../../apps/console/src/words/declared';
import { FIELDS } from '../../apps/console/src/words/fields';
import {
  ACCOUNT,
  ACCOUNT_TABS,
  ACTIONS,
  AUDIT,
  AUDIT_TABS,
  DAY,
  MARKET,
  RISK,
  WHAT_IF,
} from '../../apps/console/src/words/pages';
import { SENDING } from '../../apps/console/src/words/sending';
import { balanceOf, listing, moveTo, order, product } from '../api/market';
import { COMMANDS, Site, type Visit } from './browser';

const HOSTILE = '<img src=x onerror=alert(1)>';

/**
 * On Sunday A buys 10 from B at 1,000, and the price settles at 960. A loses 10 × 10 × 40 = 4,000 of its 10,000, which
 * leaves it below the minimum of 7,000, so it is called for 4,000. On Monday B offers 5 at 970.
 */
const SCENARIO = [
  ...[moveTo('08:00'), product(), listing()],
  { type: 'RegisterBroker', broker: HOSTILE, name: HOSTILE },
  { type: 'RegisterBroker', broker: 'K2' },
  ...[
    ['A', HOSTILE, 10_000],
    ['B', 'K2', 100_000],
    ['C', HOSTILE, 100_000],
  ].flatMap(([account, broker, amount]) => [
    { type: 'OpenAccount', account, broker },
    { type: 'Deposit', account, amount },
  ]),
  ...[moveTo('10:30'), order('a', 'A', 'buy', 10), order('b', 'B', 'sell', 10)],
  { type: 'SetSettlementPrice', symbol: 'F1', price: 960 },
  ...[moveTo('1402/01/21 10:05'), order('offer', 'B', 'sell', 5, 970)],
];

const site = new Site({ scenario: SCENARIO }, 'each');

describe.each(['en', 'fa'] as const)('the console in %s', (language) => {
  let market: ServedMarket;
  let user: Visit;
  const visit = async (holder?: string) => (user = await site.visit(holder, language));
  beforeEach(() => void ({ market } = site));

  it('lets the operator meet a call with a deposit above 2^53, once, though its first answer is lost', async () => {
    const { page } = await visit('operator');
    expect(page.url()).toBe(`${market.address}/console/`);
    expect(await page.locator('html').getAttribute('dir')).toBe(user.say(['ltr', 'rtl']));
    await user.follow(PAGE_NAMES.risk);
    await user.sees(['4,000', '۴٬۰۰۰'], user.card(RISK.calls));
    await user.sees(HOSTILE, user.card(RISK.calls));
    await user.sees(HOSTILE, user.card(RISK.brokers));
    expect(await page.locator('main img').count()).toBe(0);

    await user.press(EVENTS.Deposit, user.card(RISK.calls));
    await user.fill(COMMON.amount, user.say(['9,007,199,254,740,993', '۹٬۰۰۷٬۱۹۹٬۲۵۴٬۷۴۰٬۹۹۳']), user.dialog);
    await page.keyboard.press('Enter');
    await user.sees(ACTIONS.wouldPass);
    expect(await balanceOf(market)).toBe('6000');

    await user.network.loseAnswers(COMMANDS, 1);
    await user.press(ACTIONS.confirm);
    await user.sees(SENDING.unknown);
    await user.press(SENDING.sendAgain);
    await user.sees(['Accepted, and logged', 'پذیرفته شد']);
    await page.keyboard.press('Escape');
    await user.sees(RISK.noCalls);
    expect(await balanceOf(market)).toBe('9007199254746993');
    await user.go('account/A');
    await user.sees(['9,007,199,254,746,993', '۹٬۰۰۷٬۱۹۹٬۲۵۴٬۷۴۶٬۹۹۳']);
  });

  it('lets a broker sign in, correct a refused order and trade, and shows it only its own clients', async () => {
    const { page } = await visit();
    await user.fill(SHELL.key, 'not-a-key');
    await user.press(SHELL.signIn);
    await user.sees(SHELL.refused);
    await user.fill(SHELL.key, market.keys.get(HOSTILE));
    await user.press(SHELL.signIn);
    await user.follow(PAGE_NAMES.actions);
    for (const name of [PAGE_NAMES.audit, EVENTS.Halt]) {
      expect(await page.getByRole('link', { name: user.say(name) }).count()).toBe(0);
    }

    await user.fill(COMMON.account, 'C');
    await user.fill(COMMON.symbol, 'F1');
    await page.getByLabel(user.say(COMMON.side), { exact: true }).selectOption('buy');
    await user.fill(COMMON.quantity, user.say(['2', '۲']));
    await user.fill(COMMON.price, '975');
    await user.press(ACTIONS.check);
    await user.sees(ACTIONS.wouldFail);
    expect(await page.locator('[role=alert] bdi').getAttribute('lang')).toBe(language);
    await user.fill(COMMON.price, '970');
    await user.press(ACTIONS.check);
    await user.press(ACTIONS.confirm);
    await user.sees(['Status: Filled', 'وضعیت: انجام‌شده']);
    expect((await market.get('/v1/accounts/C')).body.positions).toMatchObject([{ symbol: 'F1', position: '2' }]);

    await user.follow(PAGE_NAMES.market);
    await user.sees(['970', '۹۷۰'], user.card(MARKET.trades));
    await user.follow(PAGE_NAMES.account);
    await user.sees(HOSTILE, user.card(ACCOUNT.accounts));
    expect(await user.card(ACCOUNT.accounts).getByRole('link').allTextContents()).toEqual(['A', 'C']);
    await user.go('account/B');
    await user.sees(['There is no account', 'وجود ندارد']);

    await user.go('account/A/statement');
    const [file] = await Promise.all([page.waitForEvent('download'), user.press(ACCOUNT.csv)]);
    expect(readFileSync(await file.path(), 'utf8')).toContain(user.say(['Closing balance', 'مانده پایان دوره']));

    await market.send({ type: 'RevokeKey', name: `${HOSTILE}-desk` });
    await user.sees(SHELL.refused);
  });

  it('lets an auditor trace a call to its rule, find it in the log and verify a seal', async () => {
    const { page } = await visit('auditor');
    await user.go('account/A');
    await user.card(ACCOUNT_TABS.days).locator('button.figure').last().click();
    await user.sees(['M3 · IME 31', 'M3 · آتی بورس کالا ۳۱'], user.dialog);
    await user.sees(['10,000 − 6,000', '۱۰٬۰۰۰ − ۶٬۰۰۰'], user.dialog);
    await user.sees(['To be paid in', 'وجه تضمین جبرانی'], user.dialog);
    await page.keyboard.press('Escape');
    expect(await page.getByRole('button', { name: user.say(EVENTS.Deposit) }).count()).toBe(0);

    await user.follow(PAGE_NAMES.audit);
    await user.fill(COMMON.from, user.say(['1402/01/20', '۱۴۰۲/۰۱/۲۰']));
    await page.getByRole('combobox').selectOption('MarginCalled');
    await user.press(COMMON.show);
    await user.sees(['4,000', '۴٬۰۰۰'], user.card(AUDIT_TABS.log));

    await user.follow(AUDIT_TABS.seals);
    const seal = await user.card(AUDIT_TABS.seals).locator('code').textContent();
    await user.fill(AUDIT.keptSeal, seal);
    await user.press(AUDIT.verify);
    await user.sees(AUDIT.sound);
    await user.fill(AUDIT.keptSeal, seal.replace(/:.*/, `:${'0'.repeat(64)}`));
    await user.press(AUDIT.verify);
    await user.sees(['Keep a copy of the log', 'از دفتر رونوشت بگیرید']);
  });
});

describe('the console', () => {
  let market: ServedMarket;
  let user: Visit;
  beforeEach(async () => {
    ({ market } = site);
    user = await site.visit('operator');
  });

  it('runs no markup that slips in, and reaches no other origin', async () => {
    const { headers } = await market.get('/console/', null);
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(headers.get('content-security-policy')).not.toContain('unsafe');
    await expect(user.page.evaluate((markup) => (document.body.innerHTML = markup), HOSTILE)).rejects.toThrow(
      'TrustedHTML',
    );
    // The same server under another name.
    const other = `${market.address.replace('127.0.0.1', 'localhost')}/health`;
    await expect(user.page.evaluate((url) => fetch(url, { mode: 'no-cors' }), other)).rejects.toThrow(
      'Failed to fetch',
    );
    expect(
      await user.page.evaluate(() => document.fonts.load('1em "Vazirmatn Variable"', 'پ').then(({ length }) => length)),
    ).toBe(1);
    expect(user.faults.splice(0).join()).toContain('connect-src');
  });

  it('says when it is disconnected, keeps its figures, and recovers', async () => {
    await user.sees('970', user.card(MARKET.depth));
    await user.page.context().setOffline(true);
    await user.sees(SHELL.disconnected);
    await user.sees('970', user.card(MARKET.depth));
    await market.send(order('bid', 'C', 'buy', 1, 950));
    await user.page.context().setOffline(false);
    await user.sees('950', user.card(MARKET.depth));
    await user.page.getByText(SHELL.disconnected[0]).waitFor({ state: 'detached' });
  });

  it('shows the next key nothing that the last one read', async () => {
    const { page } = user;
    await user.go('account');
    const accounts = user.card(ACCOUNT.accounts);
    await user.sees('K2', accounts);
    // With no new list to be had, any account on the page would be from the operator's.
    await page.route('**/v1/accounts?*', (route) => route.abort());
    await page.evaluate((key) => (location.hash = `key=${key}`), market.keys.get(HOSTILE));
    await user.sees(HOSTILE, page.getByRole('banner'));
    await user.follow(PAGE_NAMES.account);
    await user.sees(COMMON.unreachable, accounts);
    expect(await accounts.getByRole('link').count()).toBe(0);

    await page.unrouteAll();
    await user.sees(HOSTILE, accounts);
    expect(await accounts.getByRole('link').allTextContents()).toEqual(['A', 'C']);
  });

  it('asks nothing while its tab is hidden, and catches up when it is shown', async () => {
    const { page } = user;
    const setVisibility = (value: DocumentVisibilityState) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'visibilityState', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
      }, value);
    await user.sees('970', user.card(MARKET.depth));
    await setVisibility('hidden');
    await page.waitForTimeout(500);
    const asked: string[] = [];
    page.on('request', (sent) => asked.push(sent.url()));
    await market.send(order('bid', 'C', 'buy', 1, 950));
    // The clock and the depth are polled every second.
    await page.waitForTimeout(2500);
    expect(asked).toEqual([]);
    await setVisibility('visible');
    await user.sees('950', user.card(MARKET.depth));
  });

  it('approves what another key asked, and works out a what-if and the day end', async () => {
    await market.send({ type: 'IssueKey', name: 'colleague', role: 'operator', hash: '0'.repeat(64) });
    await market.send({ type: 'ConfigureMarket', fourEyes: true, reason: 'Policy' });
    const command = {
      type: 'AdjustBalance',
      account: 'C',
      direction: 'credit',
      amount: 1234n,
      reason: HOSTILE,
    } as const;
    await market.sequencer.submit([{ command, caller: { name: 'colleague', role: 'operator' } }]);
    await user.follow(PAGE_NAMES.actions);
    await user.press(ACTIONS.approve, user.card(ACTIONS.approvals));
    await user.sees('1,234', user.dialog);
    await user.send();
    await user.close();
    expect(await balanceOf(market, 'C')).toBe('101234');

    // B is short 10 of size 10 from 960, so at 1,000 it loses 4,000.
    await user.go('account/B/what-if');
    await user.card(WHAT_IF.suppose).getByText(FIELDS.prices[0]).click();
    await user.press(COMMON.add);
    await user.fill(COMMON.symbol, 'F1');
    await user.fill(COMMON.price, '1000');
    await user.press(COMMON.workOut);
    await user.sees('−4,000', user.card(WHAT_IF.now));

    await user.follow(PAGE_NAMES.day);
    await user.press(DAY.runPreview);
    await user.sees(HOSTILE, user.card(DAY.preview));
  });
});
