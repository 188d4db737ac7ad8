import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Measured, measured, runFile, writeScenario } from '../support/command-line';
import { CrowdedMarket, order } from '../support/crowded-market';
import type { Line, Sample, Trial } from '../support/line';
import { dateOfDay } from '../support/market';
import { FEW_DAYS, tradingFor } from '../support/steady-market';

const ACCOUNTS = 1000;

interface Input {
  name: string;
  what: string;
  /** The shorter input's size, and what that counts. */
  size: [number, string];
  /** A process inherits its parent's peak memory, so the file is written in another. */
  write?(size: number, file: string): void;
  run(size: number, file: string, scratch: string): Pick<Measured, 'peakBytes'> | Promise<Pick<Measured, 'peakBytes'>>;
}

/** Ten times the input should take little more memory. */
function longInputLine(input: Input): Line {
  const [short, counted] = input.size;
  const fileOf = (prepared: string, size: number): string => join(prepared, `${size}`);
  const trial = (size: number): Trial => ({
    name: `${size.toLocaleString('en-US')} ${counted}`,
    async run({ prepared, scratch }): Promise<Sample> {
      const { peakBytes } = await input.run(size, fileOf(prepared, size), scratch);
      return { value: peakBytes / 1e6, peakBytes };
    },
  });
  return {
    name: input.name,
    describe: () => `the peak memory of ${input.what}`,
    unit: 'MB',
    mostRounds: 1,
    prepare(prepared) {
      for (const size of [short, 10 * short]) input.write?.(size, fileOf(prepared, size));
    },
    subject: trial(10 * short),
    baseline: trial(short),
    target: { atMost: 1.5 },
  };
}

export const longDayLine = longInputLine({
  name: 'long-day',
  what: 'one served day, in which the same 1,000 accounts buy and sell in turn, and leave no order open',
  size: [50_000, 'orders'],
  async run(orders, _, scratch) {
    const market = await CrowdedMarket.open(ACCOUNTS, scratch);
    await market.secondsToSend(orders, (n) => ({
      ...order(n % ACCOUNTS),
      order: `${n}`,
      side: (n + Math.floor(n / ACCOUNTS)) % 2 === 0 ? 'buy' : 'sell',
    }));
    const peakBytes = process.resourceUsage().maxRSS * 1024;
    await market.running.stop();
    return { peakBytes };
  },
});

export const longRunLine = longInputLine({
  name: 'long-run',
  what: 'payapay run, on days of 1,000 orders over 1,000 accounts',
  size: [FEW_DAYS, 'days'],
  write: (days, file) => writeScenario(tradingFor(days), file),
  run: (_, file, scratch) => runFile(file, join(scratch, 'out')),
});

export const longImportLine = longInputLine({
  name: 'long-import',
  what: 'payapay import, on a CSV file of deposits',
  size: [50_000, 'rows'],
  write(rows, file) {
    const lines = Array.from({ length: rows }, (_, n) => `A${n % ACCOUNTS},${1000 + n},R${n}\n`);
    writeFileSync(`${file}.csv`, `account,amount,reference\n${lines.join('')}`);
  },
  run: (_, file) => measured('import', 'deposits', `${file}.csv`, '--at', `${dateOfDay(0)} 09:00`),
});
