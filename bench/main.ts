import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Line, Sample } from './support/line';
import { bigMarketLine } from './lines/big-market';
import { clusterLine } from './lines/cluster';
import { consoleLine } from './lines/console';
import { dayEndLine } from './lines/day-end';
import { portingLine, tearUpLine } from './lines/default';
import { diskLine } from './lines/disk';
import { expiryLine } from './lines/expiry';
import { explainLine, statementLine, tablesLine } from './lines/last-day';
import { latencyLine } from './lines/latency';
import { longDayLine, longImportLine, longRunLine } from './lines/long-input';
import { matchingLine } from './lines/matching';
import { neighbourLine } from './lines/neighbour';
import { rebuildLine } from './lines/rebuild';
import { restartLine } from './lines/restart';
import { runLine } from './lines/run';
import { arraysLine, singlesLine } from './lines/serve';
import { stressLine } from './lines/stress';
import { type Round, report } from './support/report';

const LINES: Line[] = [
  matchingLine,
  runLine,
  arraysLine,
  singlesLine,
  latencyLine,
  neighbourLine,
  clusterLine,
  dayEndLine,
  stressLine,
  expiryLine,
  portingLine,
  tearUpLine,
  bigMarketLine,
  rebuildLine,
  restartLine,
  explainLine,
  statementLine,
  tablesLine,
  diskLine,
  longDayLine,
  longRunLine,
  longImportLine,
  consoleLine,
];

type Part = 'prepare' | 'subject' | 'baseline';

async function inScratch<Result>(work: (folder: string) => Result | Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'payapay-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** In a process of its own, so that the peak memory is the trial's alone. Its last line of output is its sample. */
function apart(line: Line, part: Part, prepared: string): string {
  const args = [...process.execArgv, __filename, line.name, '--part', part, '--prepared', prepared];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  return output.trimEnd().split('\n').at(-1) ?? '';
}

async function runPart(line: Line, part: Part, prepared: string): Promise<void> {
  if (part === 'prepare') return line.prepare?.(prepared);
  const sample = await inScratch((scratch) => line[part].run({ scratch, prepared }));
  console.log(JSON.stringify({ peakBytes: process.resourceUsage().maxRSS * 1024, besides: {}, ...sample }));
}

/** The two sides take turns, so that a busy machine slows both. */
function measure(line: Line, rounds: number, prepared: string): void {
  console.log(`\n${line.name}: ${line.describe()}`);
  if (line.prepare) apart(line, 'prepare', prepared);
  const sampleOf = (part: Part): Required<Sample> => JSON.parse(apart(line, part, prepared)) as Required<Sample>;
  const round = (): Round => ({ subject: sampleOf('subject'), baseline: sampleOf('baseline') });
  console.log(report(line, Array.from({ length: Math.min(rounds, line.mostRounds ?? rounds) }, round)));
}

function lineNamed(name: string): Line {
  const line = LINES.find((each) => each.name === name);
  if (!line) throw new Error(`There is no line ${name}. There are: ${LINES.map((each) => each.name).join(', ')}`);
  return line;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { rounds: { type: 'string', default: '3' }, part: { type: 'string' }, prepared: { type: 'string' } },
    allowPositionals: true,
  });
  const lines = positionals.length === 0 ? LINES : positionals.map(lineNamed);
  if (values.part) return runPart(lines[0] as Line, values.part as Part, values.prepared ?? '');
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error(`--rounds takes a whole number from 1, not ${values.rounds}`);
  console.log(`Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  console.log('Each figure is the median of its rounds, with the lowest and the highest.');
  for (const line of lines) await inScratch((prepared) => measure(line, Number(values.rounds), prepared));
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  // A market that a failed trial leaves running would keep the process alive.
  process.exit(1);
});
