import type { Phrase } from '@payapay/kernel';
import type { Browser, Locator, Page } from 'playwright-core';
import { COMMON } from '../../apps/console/src/words/common';
import { ACTIONS } from '../../apps/console/src/words/pages';
import type { Language } from '../../apps/console/src/words/phrase';
import { barriersOn, photograph } from './looks';
import { Network } from './network';

/** A gateway, and its keys by holder. */
interface Gateway {
  address: string;
  keys: Map<string, string>;
}

/** One user at the console. `faults` gathers script errors, breaches of the policy and requests to other hosts. */
export class Visit {
  readonly faults: string[] = [];
  readonly network: Network;

  private constructor(
    readonly page: Page,
    private readonly market: Gateway,
    private readonly language: Language,
  ) {
    this.network = new Network(page);
  }

  /** Opens the link that signs a holder in, or the bare address. */
  static async start(browser: Browser, market: Gateway, language: Language, holder?: string) {
    const page = await (await browser.newContext({ locale: language, timezoneId: 'America/Lima' })).newPage();
    const visit = new Visit(page, market, language);
    // It bounds only a test that fails.
    page.setDefaultTimeout(Number(process.env.BROWSER_TIMEOUT ?? 60_000));
    page.on('pageerror', ({ message }) => visit.faults.push(message));
    page.on('dialog', (dialog) => visit.faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on('console', (line) => /Content Security Policy/i.test(line.text()) && visit.faults.push(line.text()));
    page.on('request', (sent) => new URL(sent.url()).origin === market.address || visit.faults.push(sent.url()));
    await page.goto(`${market.address}/${holder ? `#key=${market.keys.get(holder)}` : ''}`);
    await page.locator('main').waitFor();
    return visit;
  }

  /** The text of this visit's language. */
  say([en, fa]: Phrase): string {
    return this.language === 'fa' ? fa : en;
  }

  async go(route: string): Promise<void> {
    await this.page.goto(`${this.market.address}/console/#/${route}`);
  }

  card(title: Phrase): Locator {
    return this.page.getByRole('region', { name: this.say(title), exact: true });
  }

  get dialog(): Locator {
    return this.page.getByRole('dialog');
  }

  press(name: Phrase, within: Locator | Page = this.page): Promise<void> {
    return this.button(name, within).click();
  }

  /** Closes the dialog, and waits until the history has left its entry: that step would undo a `go` that overtook it. */
  async close(): Promise<void> {
    await this.press(COMMON.close, this.dialog.locator('header'));
    await this.page.waitForFunction(() => !history.state?.dialogs);
  }

  follow(name: Phrase): Promise<void> {
    return this.page.getByRole('link', { name: this.say(name), exact: true }).click();
  }

  fill(label: Phrase, value: string, within: Locator | Page = this.page): Promise<void> {
    return within.getByLabel(this.say(label), { exact: true }).and(this.page.locator('input')).fill(value);
  }

  async choose(label: Phrase, value: string, within: Locator | Page = this.page): Promise<void> {
    await within.getByLabel(this.say(label), { exact: true }).selectOption(value);
  }

  /** In a pattern, allow one character on each side of a value that a sentence sets apart. */
  sees(text: Phrase | string | RegExp, within: Locator | Page = this.page): Promise<void> {
    const shown = within.getByText(typeof text === 'string' || text instanceof RegExp ? text : this.say(text));
    return shown.filter({ visible: true }).first().waitFor();
  }

  button(name: Phrase, within: Locator | Page = this.page): Locator {
    return within.getByRole('button', { name: this.say(name), exact: true });
  }

  /** Checks the form that is filled in, types any name that the review asks for, confirms, and reads the receipt. */
  async send(within: Locator = this.dialog): Promise<void> {
    await this.press(ACTIONS.check, within);
    await this.button(ACTIONS.confirm, within).waitFor();
    for (const asking of await within.locator('.type-name').all()) {
      const [, name] = /\u2068(.*)\u2069/.exec(await asking.innerText());
      await asking.locator('input').fill(name);
    }
    await this.press(ACTIONS.confirm, within);
    await this.sees(['logged', 'ثبت شد'], within.locator('.step.seen'));
  }

  /**
   * Once the page has loaded, expects axe-core to find nothing serious. If `SCREENSHOTS` names a folder, it also leaves
   * pictures there, in both languages at three widths.
   */
  async inspect(name: string): Promise<void> {
    await this.page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    if (process.env.SCREENSHOTS) await photograph(this.page, process.env.SCREENSHOTS, name);
    expect([name, ...(await barriersOn(this.page))]).toEqual([name]);
  }

  async end(): Promise<void> {
    await this.network.mend();
    await this.page.context().close();
    expect(this.faults).toEqual([]);
  }
}
