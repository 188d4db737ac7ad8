import type { Page } from 'playwright-core';

/** Which requests are meant: a glob, a pattern or a test of the address. */
export type Requests = Parameters<Page['route']>[0];

export const COMMANDS = /\/v1\/commands(?!.*dryRun)/;
export const DRY_RUNS = /\/v1\/commands\?.*dryRun/;

export interface HeldAnswers {
  /** Resolves once the market has answered the first of them. */
  reached: Promise<void>;
  /** Hands over what was held, and holds no more. */
  release: () => void;
}

/** What can go wrong between one page and the market. */
export class Network {
  constructor(private readonly page: Page) {}

  /** The market gets these requests at once, and the page gets their answers only when they are released. */
  async hold(requests: Requests): Promise<HeldAnswers> {
    let [reach, release] = [(): void => undefined, (): void => undefined];
    const reached = new Promise<void>((resolve) => (reach = resolve));
    const released = new Promise<void>((resolve) => (release = resolve));
    await this.page.route(requests, async (route) => {
      const response = await route.fetch();
      reach();
      await released;
      await route.fulfill({ response });
    });
    return { reached, release };
  }

  /** The market carries these out, and the page never hears of it. */
  async loseAnswers(requests: Requests, times?: number): Promise<void> {
    await this.page.route(requests, (route) => route.fetch().then(() => route.abort()), { times });
  }

  /** These never reach the market. */
  async loseRequests(requests: Requests, times?: number): Promise<void> {
    await this.page.route(requests, (route) => route.abort(), { times });
  }

  mend(): Promise<void> {
    return this.page.unrouteAll({ behavior: 'ignoreErrors' });
  }
}
