import { ServedMarket, type ServedOptions } from '@payapay/testing/api';
import type { Browser } from 'playwright-core';
import type { Language } from '../../apps/console/src/words/phrase';
import { launch } from './chromium';
import { Visit } from './visit';

export { launch } from './chromium';
export { COMMANDS, DRY_RUNS } from './network';
export { Visit } from './visit';

let browser: Promise<Browser> | undefined;
/** All the sites of a file share one Chromium. */
const sharedBrowser = (): Promise<Browser> => (browser ??= launch());
afterAll(async () => (await browser)?.close());

/** A served market and the users of its console. Make one at the top of a file or a `describe`. */
export class Site {
  market: ServedMarket;
  private readonly visits: Visit[] = [];

  /** @param serves Whether one market serves all the tests beside it, or each test gets a new one. */
  constructor(options: ServedOptions, serves: 'all' | 'each' = 'all') {
    const [before, after] = serves === 'all' ? [beforeAll, afterAll] : [beforeEach, afterEach];
    before(async () => {
      [this.market] = await Promise.all([ServedMarket.start(options), sharedBrowser()]);
    });
    afterEach(() => Promise.all(this.visits.splice(0).map((visit) => visit.end())));
    after(() => this.market.stop());
  }

  /** Signs a holder in, and opens a route such as `account/A`. The visit ends with the test, and must have no faults. */
  async visit(holder: string | undefined, language: Language = 'en', route?: string): Promise<Visit> {
    const visit = await Visit.start(await sharedBrowser(), this.market, language, holder);
    this.visits.push(visit);
    if (route) await visit.go(route);
    return visit;
  }
}
