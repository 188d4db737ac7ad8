import { Listening } from '../support/command-line';
import { type Line, secondsUntil, type Trial } from '../support/line';
import { FEW_DAYS, folderOf, MANY_DAYS, prepareSteadyMarkets } from '../support/steady-market';

async function startAndStop(folder: string): Promise<{ value: number; peakBytes: number }> {
  let server: Listening | undefined;
  const value = await secondsUntil(async () => (server = await Listening.serve(folder)));
  return { value, peakBytes: (await server?.stop()) ?? NaN };
}

const trial = (days: number): Trial => ({
  name: `${days} days`,
  run: ({ prepared }) => startAndStop(folderOf(prepared, days)),
});

export const restartLine: Line = {
  name: 'restart',
  describe: () => 'payapay serve, from its start until it is ready, after days of 1,000 orders over 1,000 accounts',
  unit: 'seconds',
  prepare: prepareSteadyMarkets,
  subject: trial(MANY_DAYS),
  baseline: trial(FEW_DAYS),
  target: { atMost: 1.5 },
  memoryAtMost: 1.5,
};
