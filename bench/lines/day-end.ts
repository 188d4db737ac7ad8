import { CrowdedMarket, order } from '../support/crowded-market';
import { type Line, type Sample, secondsUntil, type Trial } from '../support/line';

const IN_ORDERS = "an account's cost, in orders";
const PEAK = 'peak memory, in GB';

/** Each account has traded that day, and the prices move. */
async function endDayOf(accounts: number, folder: string): Promise<Sample> {
  const market = await CrowdedMarket.open(accounts, folder);
  const ordering = await market.secondsToSend(accounts, order);
  const value = await secondsUntil(() => market.endDay().then(() => market.running.stop()));
  return { value, besides: { [IN_ORDERS]: value / ordering, [PEAK]: (process.resourceUsage().maxRSS * 1024) / 1e9 } };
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
