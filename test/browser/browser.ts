import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Phrase } from '@payapay/kernel';
import type { ServedMarket } from '@payapay/testing/api';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import type { Language } from '../../apps/console/src/words/phrase';

export function launch(): Promise<Browser> {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error('There is no Chromium. Run tools/install-chromium.sh, or set CHROMIUM to one.');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-software-rasterizer', '--disable-quic'],
  });
}

/** One user at the console. `faults` gathers script errors, breaches of the policy and requests to other hosts. */
export class Visit {
  readonly faults: string[] = [];

  private constructor(
    readonly page: Page,
    private readonly market: ServedMarket,
    private readonly language: Language,
  ) {}

  /** Opens the link that signs a holder in, or the bare address. */
  static async start(browser: Browser, market: ServedMarket, language: Language, holder?: string) {
    const page = await (await browser.newContext({ locale: language, timezoneId: 'America/Lima' })).newPage();
    const visit = new Visit(page, market, language);
    // It bounds only a test that fails.
    page.setDefaultTimeout(60_000);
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
    return within.getByRole('button', { name: this.say(name), exact: true }).click();
  }

  follow(name: Phrase): Promise<void> {
    return this.page.getByRole('link', { name: this.say(name), exact: true }).click();
  }

  fill(label: Phrase, value: string, within: Locator | Page = this.page): Promise<void> {
    return within.getByLabel(this.say(label), { exact: true }).and(this.page.locator('input')).fill(value);
  }

  sees(text: Phrase | string, within: Locator | Page = this.page): Promise<void> {
    const shown = within.getByText(typeof text === 'string' ? text : this.say(text));
    return shown.filter({ visible: true }).first().waitFor();
  }

  async end(): Promise<void> {
    await this.page.context().close();
    expect(this.faults).toEqual([]);
  }
}
