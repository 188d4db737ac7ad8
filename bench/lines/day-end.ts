import { setTimeout as sleep } from 'node:timers/promises';
import { OPERATOR_KEY } from '../support/command-line';
import { CrowdedMarket, order } from '../support/crowded-market';
import { type Line, type Sample, secondsUntil, type Trial } from '../support/line';

const IN_ORDERS = "an account's cost, in orders";
const PEAK = 'peak memory, in GB';

/** What is asked while the day ends, by whom it is answered. */
const POLLED = {
  'health and metrics': ['/health', '/metrics'],
  'an account': ['/v1/accounts/A0'],
  "an account's history": ['/v1/accounts/A0/days'],
};
const POLL_EVERY = 250;

/** The longest that a reader went without its answers, in seconds. */
async function poll(address: string, paths: string[], ended: AbortSignal): Promise<number> {
  const headers = { authorization: `Bearer ${OPERATOR_KEY}` };
  let longest = 0;
  while (!ended.aborted) {
    const seconds = await secondsUntil(async () => {
      await sleep(POLL_EVERY);
      for (const response of await Promise.all(paths.map((path) => fetch(address + path, { headers })))) {
        const text = await response.text();
        if (!response.ok) throw new Error(`${response.url} failed during the day end: ${text}`);
      }
    });
    longest = Math.max(longest, seconds - POLL_EVERY / 1000);
  }
  return longest;
}

/** Each account has traded that day, and the prices move. */
async function endDayOf(accounts: number, folder: string): Promise<Sample> {
  const market = await CrowdedMarket.open(accounts, folder);
  const ordering = await market.secondsToSend(accounts, order);
  const [ended, waits] = [new AbortController(), {} as Record<string, number>];
  const polls = Object.entries(POLLED).map(async ([what, paths]) => {
    waits[`the longest wait for ${what}, in seconds`] = await poll(market.running.address, paths, ended.signal);
  });
  const value = await secondsUntil(async () => {
    await Promise.all([market.endDay().finally(() => ended.abort()), ...polls]);
    await market.running.stop();
  });
  const peak = (process.resourceUsage().maxRSS * 1024) / 1e9;
  return { value, besides: { [IN_ORDERS]: value / ordering, [PEAK]: peak, ...waits } };
}

const trial = (accounts: number): Trial => ({
  name: `${accounts.toLocaleString('en-US')} accounts`,
  run: ({ scratch }) => endDayOf(accounts, scratch),
});

export const dayEndLine: Line = {
  name: 'day-end',
  describe: () => 'a day end over accounts that all hold a position, until its reports and snapshots are on disk',
  unit: 'seconds',
  mostRounds: 1,
  subject: trial(1_000_000),
  baseline: trial(100_000),
  target: { atMost: 12 },
  ceilings: { [IN_ORDERS]: 0.8, [PEAK]: 2.3 },
};
