import { readFileSync } from 'node:fs';
import type { Phrase } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import type { Locator } from 'playwright-core';
import { BOOKS, BOOKS_TABS } from '../../apps/console/src/words/books';
import { PAGE_NAMES } from '../../apps/console/src/words/common';
import { CSV } from '../../apps/console/src/words/csv';
import { EVENTS } from '../../apps/console/src/words/declared';
import { FIELDS } from '../../apps/console/src/words/fields';
import { DIFFERENCES, FILES } from '../../apps/console/src/words/files';
import { GUARANTEE, LAYERS, PATH, STEPS } from '../../apps/console/src/words/guarantee';
import { ACCOUNT } from '../../apps/console/src/words/pages';
import type { Language } from '../../apps/console/src/words/phrase';
import { STRESS, STRESS_TABS } from '../../apps/console/src/words/stress';
import { clearingHouseCommands } from '../../apps/demo/src/clearing-house';
import { DEMO_SCENARIO } from '../../apps/payapay/src/demo/scenario';
import { balanceOf, moveTo, OPENING } from '../api/market';
import { UNTIL_THE_BIDS, UNTIL_THE_RECOVERY } from '../reports/broker-default';
import { COMMANDS, Site, type Visit } from './browser';

async function saved(user: Visit, button: Phrase, within?: Locator): Promise<string> {
  const [download] = await Promise.all([user.page.waitForEvent('download'), user.press(button, within)]);
  return readFileSync(await download.path(), 'utf8');
}

const upload = (user: Visit, text: string): Promise<void> =>
  user.page
    .locator('input[type=file]')
    .setInputFiles({ name: 'file.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

const tabsOf = (user: Visit): Promise<string[]> => user.page.locator('main .tabs a').allInnerTexts();

describe('a default', () => {
  const declaration = UNTIL_THE_BIDS.findIndex(({ type }) => type === 'DeclareDefault');
  const [english, persian] = [1, 2].map(() => new Site({ scenario: UNTIL_THE_BIDS.slice(0, declaration) }));

  async function lead(site: Site, language: Language): Promise<void> {
    const user = await site.visit('operator', language, 'guarantee/K1/default');
    const reaches = (step: Phrase) => user.sees(step, user.page.locator('[aria-current=step]'));
    async function act(button: Phrase, within: Phrase, fields: Record<string, string>, who = user): Promise<void> {
      await who.press(button, who.card(within));
      for (const [name, value] of Object.entries(fields)) await who.fill(FIELDS[name], value, who.dialog);
      await who.send();
      await who.close();
    }
    const reason = 'The board has decided';

    await reaches(STEPS.declare);
    await act(EVENTS.DeclareDefault, PATH.title, { reason });
    await reaches(STEPS.port);
    await act(EVENTS.PortClients, PATH.title, { toBroker: 'K2', reason });
    await reaches(STEPS.empty);
    await act(GUARANTEE.offer, GUARANTEE.accounts, {});

    const [{ portfolio }] = (await site.market.get<{ items }>('/v1/portfolios')).body.items;
    await site.market.send({ type: 'BidForPortfolio', portfolio, account: 'two-short', charge: 1357 }, 'K2');
    const broker = await site.visit('K3', language, 'guarantee');
    await act(GUARANTEE.bid, GUARANTEE.auctions, { account: 'three-bidder', charge: '1000' }, broker);
    await broker.sees('three-bidder', broker.card(GUARANTEE.auctions));
    expect(await broker.page.locator('main').innerText()).not.toMatch(/one-loser|two-short|1,357|۱٬۳۵۷/);
    if (language === 'fa') await broker.inspect('guarantee-broker');

    await user.sees('three-bidder', user.card(GUARANTEE.auctions));
    if (language === 'en') await user.inspect('default-auction');
    await act(GUARANTEE.award, GUARANTEE.auctions, { reason });
    await reaches(STEPS.settle);
    await site.market.send(UNTIL_THE_RECOVERY.slice(1, 4));
    await user.page.reload();
    await reaches(STEPS.realise);
    await act(GUARANTEE.realise, GUARANTEE.pledges, { amount: '2000', reason });
    await reaches(STEPS.close);
    const fund = (card: Phrase) =>
      user
        .card(card)
        .getByRole('listitem')
        .filter({ hasText: user.say(LAYERS.fund) });
    await user.sees(['3,000', '۳٬۰۰۰'], fund(GUARANTEE.waterfall));
    await act(EVENTS.CloseDefault, PATH.title, { reason });
    await reaches(STEPS.refill);

    // Of a loss of 6,000 the others bore 4,000, and the debtor pays 2,000.
    await site.market.send(UNTIL_THE_RECOVERY.slice(6));
    await user.page.reload();
    await user.sees(['2,000', '۲٬۰۰۰'], fund(GUARANTEE.borne));
    expect((await site.market.get('/v1/defaults')).body.items).toMatchObject([{ status: 'closed', loss: '6000' }]);
    if (language === 'fa') await user.inspect('default-closed');
  }

  // The two run side by side, since each spends most of its time waiting for its steps to unlock.
  it('is led in both languages from its declaration, through a bid by a broker, to its close and a recovery', async () => {
    await Promise.all([lead(english, 'en'), lead(persian, 'fa')]);
  });
});

describe('the example market', () => {
  const lines = readFileSync(DEMO_SCENARIO, 'utf8').split('\n').filter(Boolean);
  const added = clearingHouseCommands().map(toJson);
  const site = new Site({ scenario: [...lines, ...added].map((line) => JSON.parse(line)) });

  it('shows an auditor the cover, the stress tests and the books, and offers no command', async () => {
    const user = await site.visit('auditor');
    await user.follow(PAGE_NAMES.guarantee);
    // From 05/22 to 06/10.
    await user.sees(/Days left: .19/, user.card(GUARANTEE.pledges));
    await user.inspect('guarantee');
    expect(await user.page.locator('main [aria-haspopup=dialog]').count()).toBe(0);

    await user.follow(PAGE_NAMES.stress);
    await user.sees('Everything halves', user.card(STRESS.worst));
    await user.sees(LAYERS.capital, user.card(STRESS.layers));
    await user.inspect('stress');
    await user.press(['Shares fall by a third', ''], user.card(STRESS.grid));
    await user.sees(STRESS.allCovered, user.card(STRESS.layers));
    await user.go('stress/backtest?product=GB');
    await user.page.getByRole('img', { name: STRESS_TABS.backtest[0] }).waitFor();
    await user.inspect('backtest');
    await user.follow(STRESS_TABS.concentration);
    await user.press(['GB27AZ02', ''], user.card(STRESS.largest));
    await user.sees('delta-bull', user.card(STRESS.clientsIn));
    await user.inspect('concentration');
    await user.follow(STRESS_TABS.scenarios);
    await user.sees(STRESS.otherAssets);
    await user.inspect('scenarios');

    await user.follow(PAGE_NAMES.books);
    await user.sees(BOOKS.balanced);
    await user.inspect('trial-balance');
    await user.follow(BOOKS_TABS.invoices);
    await user.sees('Example Brokerage Alpha');
    await user.inspect('invoices');
  });

  it("says that the risk service is at work or absent, and shows a broker nothing of another's", async () => {
    const user = await site.visit('ALPHA');
    const held = await user.network.hold('**/v1/risk/stress*');
    await user.go('stress/backtest');
    await user.sees(STRESS.working);
    held.release();
    await user.sees('ALPHA', user.card(STRESS.grid));
    expect(await user.page.locator('main').innerText()).not.toMatch(/BETA|GAMMA|DELTA/);
    expect(await tabsOf(user)).toEqual(['Losses', 'Concentration']);

    await user.page.route('**/v1/risk/**', (route) => route.fulfill({ status: 503, json: {} }));
    await user.follow(STRESS_TABS.concentration);
    await user.sees(STRESS.absent);

    await user.go('books/balances');
    await user.sees('PO-3');
    expect(await tabsOf(user)).toEqual(['Payment orders', 'Invoices', 'Files']);
    expect(await user.page.locator('main').innerText()).not.toContain('PO-4');
  });

  it("gives the bank's file once as the original, and then only as a copy", async () => {
    const user = await site.visit('operator', 'en', 'books/payments');
    await user.press(EVENTS.SendPayments);
    await user.send();
    await user.page.reload();
    await user.sees(BOOKS.original);
    await user.inspect('payments');
    expect(await saved(user, BOOKS.original)).toMatch(/\r\nPO-3,8000000,IR\d+,Example Jewellers,2,ORIGINAL\r\n$/);
    await user.button(BOOKS.original).waitFor({ state: 'detached' });
    expect(await saved(user, BOOKS.copy, user.card(BOOKS.files).getByRole('row').last())).toContain(',2,COPY');
  });
});

describe('files', () => {
  const ACCOUNTS = ['=1+1', '007', 'علی', ...Array.from({ length: 1000 }, (_, n) => `N${n}`)];
  const site = new Site({
    scenario: [
      moveTo('08:00'),
      ...OPENING,
      ...ACCOUNTS.map((account) => ({ type: 'OpenAccount', account, broker: 'K1' })),
    ],
  });

  it('lists every bad row, previews the mended file, and pays it once though an answer is lost', async () => {
    const user = await site.visit('operator', 'fa', 'books/files?kind=deposits');
    await upload(user, 'حساب,مبلغ\nA,۱۲٫۵\nB,100\n,7\n');
    await user.sees('باید عدد صحیح به ریال باشد');
    expect(await user.card(FILES.preview).locator('tbody td:first-child').allInnerTexts()).toEqual(['۲', '۴']);
    await user.inspect('faults');

    await upload(user, 'حساب,مبلغ\nA,۱۲\nB,100000\nnobody,7\n');
    await user.sees(FILES.wouldFail, user.card(FILES.preview).getByRole('row').filter({ hasText: 'nobody' }));
    await user.sees(FILES.decideFirst);
    await user.press(FILES.allPaid);
    await user.inspect('preview');
    expect(await balanceOf(site.market)).toBe('100000');

    await user.network.loseAnswers(COMMANDS, 1);
    await user.press(FILES.send);
    await user.sees(FILES.unknown);
    await user.press(FILES.sendAgain);
    await user.sees(FILES.finished);
    await user.inspect('imported');
    expect([await balanceOf(site.market), await balanceOf(site.market, 'B')]).toEqual(['100012', '100000']);
  });

  it('proves client money against a statement, and reconciles positions', async () => {
    const user = await site.visit('auditor', 'en', 'books/client-money');
    await upload(user, 'date,reference,amount,balance\n1402/01/20,R1,5,5\n');
    await user.sees('The proof does not hold');
    await user.sees(DIFFERENCES.onlyAtBank);
    await user.inspect('client-money');
    expect(await saved(user, BOOKS.print)).toContain('Proof of client money');

    await user.go('books/files?kind=positions');
    await user.sees(FILES.dayEnd);
    await upload(user, 'account,symbol,position\nA,F1,3\n');
    await user.sees('F1', user.card(FILES.comparison));
  });

  it('downloads every page of a table, with exact figures and with ids that stay text', async () => {
    await site.market.send({ type: 'Deposit', account: '007', amount: '9007199254740993' });
    const user = await site.visit('auditor', 'fa', 'account');
    const lines = (await saved(user, CSV.download, user.card(ACCOUNT.accounts))).split('\r\n');
    expect(lines).toHaveLength(1 + 2 + ACCOUNTS.length + 1);
    expect(lines).toEqual(expect.arrayContaining(['\ufeffحساب,کارگزار', "'\u200e=1+1,K1", '\u200e007,K1', 'علی,K1']));

    await user.go('books/balances?book=account&id=007');
    const figure = '\u200e9007199254740993';
    await user.sees(BOOKS.eachBook);
    expect(await saved(user, CSV.download, user.page.locator('.pager').last())).toContain(
      `\u200e007,0,0,${figure},${figure}\r\n`,
    );
  });
});
