import { hash } from 'node:crypto';
import type { Locator } from 'playwright-core';
import { COMMON, PAGE_NAMES } from '../../apps/console/src/words/common';
import { EVENTS } from '../../apps/console/src/words/declared';
import { CAUTIONS } from '../../apps/console/src/words/effects';
import { FIELDS } from '../../apps/console/src/words/fields';
import { KEYS } from '../../apps/console/src/words/keys';
import { ACCOUNT, ACTIONS } from '../../apps/console/src/words/pages';
import { FORM_LABELS, SENDING } from '../../apps/console/src/words/sending';
import { balanceOf, deposit, moveTo, OPENING, order } from '../api/market';
import { COMMANDS, DRY_RUNS, Site, type Visit } from './browser';

/** Each test that moves money has an empty account of its own. A has bid for 10 at 1,000, and B has sold it 6. */
const site = new Site({
  scenario: [
    ...[moveTo('08:00'), ...OPENING, { type: 'RecordAssetPrice', asset: 'X', price: 1000 }],
    ...['DOUBLE', 'CLOSED', 'SLOW', 'LOST', 'UNSENT', 'KEYS'].map((account) => ({
      type: 'OpenAccount',
      account,
      broker: 'K1',
    })),
    ...[moveTo('10:30'), order('bid', 'A', 'buy', 10), order('offer', 'B', 'sell', 6)],
  ],
});

const RECEIPT = ['Accepted, and logged', 'پذیرفته شد'] as const;

async function fillDeposit(user: Visit, account: string, amount: string) {
  await user.fill(COMMON.account, account);
  await user.fill(COMMON.amount, amount);
}

/** Issues K1 a key, for the holder of that name. */
async function issue(name: string, limits = {}) {
  const secret = `secret-of-${name}`;
  await site.market.send({
    type: 'IssueKey',
    name,
    role: 'broker',
    broker: 'K1',
    hash: hash('sha256', secret),
    ...limits,
  });
  site.market.keys.set(name, secret);
}

async function signIn(user: Visit, holder: string) {
  await user.page.goto(`${site.market.address}/console/#key=${site.market.keys.get(holder)}`);
  await user.sees(holder, user.page.getByRole('banner'));
}

/** What the page has really sent, leaving out dry runs. */
function commandsFrom({ page }: Visit) {
  const sent: object[] = [];
  page.on('request', (request) => COMMANDS.test(request.url()) && sent.push(request.postDataJSON()));
  return sent;
}

/** Clicks a button in the instant that it appears, or that some other words do. */
const clickAsItAppears = (user: Visit, label: string, words = label) =>
  user.page.evaluate(
    ([text, awaited]) =>
      new Promise<void>((resolve) => {
        const observer = new MutationObserver(() => {
          const button = [...document.querySelectorAll('button')].find(({ textContent }) => textContent === text);
          if (!button || !document.body.textContent.includes(awaited)) return;
          observer.disconnect();
          button.click();
          resolve();
        });
        observer.observe(document.body, { childList: true, subtree: true });
      }),
    [label, words],
  );

/** The second half of a double click, however late it comes. */
async function secondClickOn(button: Locator) {
  const { mouse } = button.page();
  await button.click({ trial: true });
  await button.hover();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

describe('doubled input', () => {
  it('passes neither the review nor the receipt, and sends once', async () => {
    const user = await site.visit('operator', 'en', 'actions/Deposit');
    const sent = commandsFrom(user);
    await fillDeposit(user, 'DOUBLE', '5000');
    await Promise.all([clickAsItAppears(user, 'Confirm'), user.button(ACTIONS.check).dblclick()]);
    await secondClickOn(user.button(ACTIONS.confirm));
    await user.sees(/Pays .5,000. rials into account .DOUBLE.\. Its balance goes from .0. to .5,000./);
    expect(sent).toEqual([]);

    await Promise.all([clickAsItAppears(user, 'Another'), user.button(ACTIONS.confirm).dblclick()]);
    await secondClickOn(user.button(ACTIONS.again));
    await user.sees(RECEIPT);
    expect([sent.length, await balanceOf(site.market, 'DOUBLE')]).toEqual([1, '5000']);
  });

  it('keeps a receipt on screen whose dialog was closed in the instant that it came', async () => {
    const user = await site.visit('operator', 'en', 'account/CLOSED');
    await user.press(EVENTS.Deposit);
    await user.fill(COMMON.amount, '50');
    await user.press(ACTIONS.check);
    await Promise.all([clickAsItAppears(user, 'Close', 'Accepted, and logged'), user.press(ACTIONS.confirm)]);
    await user.sees(RECEIPT, user.card(SENDING.leftBehind));
    await user.press(COMMON.close, user.card(SENDING.leftBehind));
    await user.card(SENDING.leftBehind).waitFor({ state: 'detached' });
  });

  it('closes no position until the product’s name is typed', async () => {
    const user = await site.visit('operator', 'fa', 'actions/CloseAllPositions');
    const sent = commandsFrom(user);
    await user.fill(COMMON.product, 'F');
    await user.fill(FIELDS.reason, 'Drill');
    await user.press(ACTIONS.check);
    await user.button(ACTIONS.edit).click({ trial: true });
    const [name, confirm] = [user.page.locator('.type-name input'), user.button(ACTIONS.confirm)];
    await name.fill('F1');
    await confirm.click({ force: true });
    await user.inspect('grave');
    await name.fill('F');
    await name.press('Enter');
    await confirm.click({ trial: true });
    expect(sent).toEqual([]);
  });
});

describe('slow and lost answers', () => {
  it('reviews nothing that was changed during a slow check, and gives up on an answer after 15 seconds', async () => {
    const user = await site.visit('operator');
    const { page, network } = user;
    await page.clock.install();
    await user.go('account/SLOW');
    await user.press(EVENTS.Deposit);
    const checks = await network.hold(DRY_RUNS);
    await user.fill(COMMON.amount, '100');
    await user.press(ACTIONS.check);
    await checks.reached;
    await user.fill(COMMON.amount, '200');
    checks.release();
    await user.press(ACTIONS.check);
    await user.sees(/Pays .200. rials/);

    const answers = await network.hold(COMMANDS);
    await user.press(ACTIONS.confirm);
    await answers.reached;
    await user.sees(SENDING.awaited);
    await page.keyboard.press('Escape');
    await page.clock.fastForward(15_000);
    await user.sees(SENDING.unknown, user.card(SENDING.leftBehind));
    await network.mend();
    await user.press(SENDING.callOff);
    await user.sees(RECEIPT);
    expect(await balanceOf(site.market, 'SLOW')).toBe('200');
  });

  it('keeps a lost answer on screen with its key, over a reload, and books the deposit once', async () => {
    const user = await site.visit('operator', 'fa', 'actions/Deposit');
    const { page, network } = user;
    await network.loseAnswers(COMMANDS, 2);
    await fillDeposit(user, 'LOST', '۷۰۰');
    await user.press(ACTIONS.check);
    const [request] = await Promise.all([page.waitForRequest(COMMANDS), user.press(ACTIONS.confirm)]);
    const key = request.headers()['idempotency-key'];
    await user.sees(key);
    expect(await user.button(ACTIONS.edit).count()).toBe(0);

    await user.go('account/LOST');
    await page.reload();
    await user.sees(key, user.card(SENDING.leftBehind));
    await user.inspect('left-behind');
    await user.press(EVENTS.Deposit);
    await user.sees(SENDING.earlier, user.dialog);
    expect(await user.dialog.locator('input').count()).toBe(0);
    await user.inspect('unknown');
    await Promise.all([page.waitForEvent('requestfailed'), user.press(SENDING.sendAgain)]);
    await user.press(SENDING.sendAgain);
    await user.sees(RECEIPT);
    expect(await balanceOf(site.market, 'LOST')).toBe('700');
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(key);
  });

  it('calls off a request that never arrived, so that it does nothing if it comes late', async () => {
    const user = await site.visit('operator', 'en', 'actions/Deposit');
    const { page, network } = user;
    await network.loseRequests(COMMANDS, 1);
    await fillDeposit(user, 'UNSENT', '900');
    await user.press(ACTIONS.check);
    const [request] = await Promise.all([page.waitForRequest(COMMANDS), user.press(ACTIONS.confirm)]);
    await user.sees(SENDING.unknown);

    await signIn(user, 'K2');
    expect(await page.getByText('UNSENT').count()).toBe(0);
    await signIn(user, 'operator');
    await user.press(SENDING.callOff);
    await user.sees(SENDING.calledOff);
    const headers = { 'idempotency-key': request.headers()['idempotency-key'] };
    const late = await site.market.post('/v1/commands', request.postData(), 'operator', headers);
    expect([late.status, await balanceOf(site.market, 'UNSENT')]).toEqual([409, '0']);
  });
});

describe('the review', () => {
  it('shows the order, and that a total of 3 cancels one with 6 filled', async () => {
    const user = await site.visit('K1', 'en', 'account/A/orders');
    await user.press(ACCOUNT.amend);
    await user.sees(/Quantity10Filled6Still open4/, user.dialog);
    await user.fill(FORM_LABELS['AmendOrder.quantity'], '3');
    await user.inspect('amend');
    await user.press(ACTIONS.check);
    await user.sees(CAUTIONS.endsOrder);
    await user.inspect('amend-review');
    await user.page.keyboard.press('Escape');

    await user.press(ACCOUNT.cancel);
    await user.press(ACTIONS.check);
    await user.sees(/Cancels the .4. that are still open\. The .6. that are filled stay/);
  });

  it('reads a band of 5 as 500%, flags a far price, and does not ignore an “Until”', async () => {
    const user = await site.visit('operator', 'en', 'actions/SetBand');
    await user.fill(COMMON.symbol, 'F1');
    await user.sees(/Now: .5%/);
    await user.fill(FIELDS.band, '5');
    await user.press(ACTIONS.check);
    await user.sees(/may trade within .500%. of .1,000., in place of .5%/);
    await user.sees(/If you meant .5. percent/);
    await user.inspect('band');

    await user.go('actions/RecordAssetPrice');
    await user.fill(COMMON.asset, 'X');
    await user.fill(COMMON.price, '100');
    await user.press(ACTIONS.check);
    await user.sees(/90\.00%. below .the last price. of .1,000/);

    await user.go('actions/PlaceOrder');
    await user.fill(COMMON.account, 'A');
    await user.fill(COMMON.symbol, 'F1');
    await user.choose(COMMON.side, 'buy');
    await user.fill(COMMON.quantity, '1');
    await user.fill(FIELDS.until, '1402/01/25');
    await user.press(ACTIONS.check);
    await user.sees('counts only with the validity');
    await user.choose(FIELDS.validity, 'gtd');
    await user.sees(SENDING.needed);
  });

  it('shows the present settings and what a method needs, and names a wrong field as the form does', async () => {
    const user = await site.visit('operator', 'fa', 'actions/SetQuotas');
    await user.fill(COMMON.broker, 'K1');
    await user.sees(/اکنون: .۵٬۰۰۰/);
    await user.fill(FIELDS.mostAccounts, '1.5');
    await user.press(ACTIONS.check);
    await user.sees(/«.سقف تعداد حساب‌ها.» باید عدد صحیح باشد/);
    await user.inspect('quotas');

    await user.go('actions/DefineProduct');
    const needed = () =>
      user.page
        .locator('[name^="margin."][required]')
        .evaluateAll((all) => all.map((each) => each.getAttribute('name')));
    await user.choose(FIELDS.method, 'fixed');
    expect(await needed()).toEqual(['margin.method', 'margin.amount']);
    await user.choose(FIELDS.method, 'value');
    expect(await needed()).toEqual(['margin.method', 'margin.rate', 'margin.bracket']);
    expect(await user.page.locator('[name="margin.amount"]').count()).toBe(0);
    await user.inspect('product');
  });
});

it('takes a deposit by keyboard alone, and a held Enter passes no step', async () => {
  const user = await site.visit('operator');
  const { keyboard } = user.page;
  const sent = commandsFrom(user);
  async function tabTo(target: Locator) {
    await target.waitFor();
    for (let presses = 0; presses < 60; presses++) {
      await keyboard.press('Tab');
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab never reaches ${target}`);
  }
  await tabTo(user.page.getByRole('link', { name: 'Actions' }));
  await keyboard.press('Enter');
  await tabTo(user.page.locator('input[name=account]'));
  await keyboard.type('KEYS');
  await keyboard.press('Tab');
  await keyboard.type('300');
  await keyboard.down('Enter');
  await user.sees(ACTIONS.wouldPass);
  await keyboard.down('Enter');
  await keyboard.up('Enter');
  await keyboard.press('Enter');
  await tabTo(user.page.getByRole('button', { name: 'Confirm', disabled: false }));
  expect(sent).toEqual([]);
  await keyboard.down('Enter');
  await user.sees(RECEIPT);
  await keyboard.down('Enter');
  await keyboard.up('Enter');
  await user.inspect('receipt');
  await user.sees(RECEIPT);
  expect([sent.length, await balanceOf(site.market, 'KEYS')]).toEqual([1, '300']);
});

describe('keys', () => {
  it('lets a broker issue one with less power, shows its secret once, and revokes it', async () => {
    const user = await site.visit('K1', 'en', 'keys');
    const { page } = user;
    const [sent, form] = [commandsFrom(user), user.card(EVENTS.IssueKey)];
    await user.fill(FIELDS.name, 'robot');
    await user.choose(FIELDS.access, 'trade');
    await form.getByText(FORM_LABELS['IssueKey.accounts'][0]).click();
    await user.press(COMMON.add);
    await user.fill(COMMON.account, 'A');
    await user.fill(FIELDS.expiresAt, '1402/02/01 12:00');
    await user.inspect('key-form');
    await user.send(form);
    const secret = await form.locator('code').innerText();
    await user.sees('Trade only', user.card(PAGE_NAMES.keys));
    await user.inspect('key-issued');
    expect((await site.market.get('/v1/me', secret)).body).toMatchObject({ access: 'trade', accounts: ['A'] });
    const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
    expect(JSON.stringify([sent, stored])).not.toContain(secret);
    await user.press(ACTIONS.again);
    expect(await page.content()).not.toContain(secret);

    await user.press(KEYS.revoke, page.getByRole('row').filter({ hasText: 'robot' }));
    await user.send();
    expect((await site.market.get('/v1/me', secret)).status).toBe(401);
  });

  it('offers a key no page and no command that it may not use', async () => {
    await issue('reader', { access: 'read', accounts: ['A'] });
    await issue('trader', { access: 'trade', accounts: ['A'] });
    const user = await site.visit('reader');
    const { page } = user;
    const forbidden: string[] = [];
    page.on('response', (answer) => answer.status() === 403 && forbidden.push(answer.url()));
    const pages = () => page.getByRole('banner').getByRole('link').allTextContents();
    const commands = () => page.locator('main button[aria-haspopup]').allTextContents();
    const open = async (route: string) => {
      await user.go(route);
      await page.locator('main .card').first().waitFor();
      await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    };
    expect(await pages()).toEqual(['Market', 'Day', 'Account', 'Keys']);
    for (const route of ['market', 'day', 'keys', 'account', 'account/A/orders']) {
      await open(route);
      expect([route, await commands()]).toEqual([route, []]);
    }
    await signIn(user, 'trader');
    await open('account/A/orders');
    expect(await commands()).toEqual(['Place an order', 'Cancel many orders', 'Amend', 'Cancel']);
    await open('actions');
    expect(await page.getByRole('link', { name: 'Withdraw' }).count()).toBe(0);
    expect(forbidden).toEqual([]);
  });

  it('shows a key the lost answer of the one that it replaces, and pays once', async () => {
    await site.market.send([{ type: 'OpenAccount', account: 'PAID', broker: 'K1' }, deposit(1000, 'PAID')]);
    await Promise.all([issue('old'), issue('new')]);
    const user = await site.visit('old', 'en', 'account/PAID');
    await user.press(EVENTS.Withdraw);
    await user.fill(COMMON.amount, '300');
    await user.press(ACTIONS.check);
    await user.network.loseAnswers(COMMANDS, 1);
    await user.press(ACTIONS.confirm);
    await user.sees(SENDING.unknown);
    await site.market.send({ type: 'RevokeKey', name: 'old' });
    await signIn(user, 'new');
    await user.press(SENDING.sendAgain);
    await user.sees(RECEIPT);
    expect(await balanceOf(site.market, 'PAID')).toBe('700');
  });
});

// Last, since a second operator's key makes every later command wait.
it('shows an approval’s number and its command, and asks for the name that the command would', async () => {
  const { market } = site;
  await market.send({ type: 'IssueKey', name: 'colleague', role: 'operator', hash: '0'.repeat(64) });
  await market.send({ type: 'ConfigureMarket', fourEyes: true });
  const command = { type: 'CloseAllPositions', product: 'F', reason: 'Drill' } as const;
  await market.sequencer.submit([{ command, caller: { name: 'colleague', role: 'operator' } }]);
  const user = await site.visit('operator', 'en', 'actions');
  await user.sees(/Request .1.: Close all positions/, user.card(ACTIONS.approvals));
  await user.press(ACTIONS.approve);
  await user.press(ACTIONS.check, user.dialog);
  await user.sees(/To confirm, type “.F.”/);
  await user.sees(/Request .1.: Close all positions/, user.dialog);
  await user.sees('ends every position of every account', user.dialog);
  await user.inspect('approval');
  await user.press(ACTIONS.edit);
  await user.send();
  expect((await market.get('/v1/accounts/A')).body.orders).toEqual([]);
});
