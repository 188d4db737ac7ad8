import { join } from 'node:path';
import type { JalaliDate } from '@payapay/kernel';
import { Listening, type Measured, measured, OPERATOR_KEY } from '../support/command-line';
import { type Line, secondsUntil, type Trial } from '../support/line';
import { dateOfDay } from '../support/market';
import { FEW_DAYS, folderOf, MANY_DAYS, prepareSteadyMarkets } from '../support/steady-market';

type Ask = (market: string, lastDay: JalaliDate, scratch: string) => Measured | Promise<Measured>;

/** A question about the last day should cost an old market no more than a young one. */
function lastDayLine(name: string, what: string, ask: Ask): Line {
  const trial = (days: number): Trial => ({
    name: `${days} days`,
    async run({ prepared, scratch }) {
      const { seconds, peakBytes } = await ask(folderOf(prepared, days), dateOfDay(days - 1), scratch);
      return { value: seconds, peakBytes };
    },
  });
  return {
    name,
    describe: () => `${what} for the last day, after days of 1,000 orders over 1,000 accounts`,
    unit: 'seconds',
    prepare: prepareSteadyMarkets,
    subject: trial(MANY_DAYS),
    baseline: trial(FEW_DAYS),
    target: { atMost: 1.5 },
  };
}

export const explainLine = lastDayLine('explain', "audit explain of an account's balance", (market, date) =>
  measured('audit', 'explain', '--data', market, '--account', 'A1', '--figure', 'balance', '--date', date),
);

export const tablesLine = lastDayLine('tables', 'audit tables', (market, date, scratch) =>
  measured('audit', 'tables', '--data', market, '--from', date, '--to', date, '--out', join(scratch, 'tables')),
);

export const statementLine = lastDayLine('statement', "twenty accounts' statements", async (market, date) => {
  const server = await Listening.serve(market);
  const statementOf = async (account: string): Promise<void> => {
    const response = await fetch(`${server.address}/v1/accounts/${account}/statement?from=${date}&to=${date}`, {
      headers: { authorization: `Bearer ${OPERATOR_KEY}` },
    });
    const body = await response.text();
    if (!response.ok) throw new Error(body);
  };
  await statementOf('A0'); // It starts the reader thread.
  const seconds = await secondsUntil(async () => {
    for (let n = 1; n <= 20; n++) await statementOf(`A${n}`);
  });
  return { seconds, peakBytes: await server.stop() };
});
