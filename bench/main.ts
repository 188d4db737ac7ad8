import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Line, Sample } from './line';
import { expiryLine } from './lines/expiry';
import { matchingLine } from './lines/matching';
import { reportsDayEndLine, reportsLine } from './lines/reports';
import { runLine } from './lines/run';
import { type Round, report } from './report';

const LINES: Line[] = [
  matchingLine, // One a line.
  runLine,
  reportsLine,
  reportsDayEndLine,
  expiryLine,
];

type Role = 'subject' | 'baseline';

/** In a process of its own, so that the peak memory is the trial's alone. Its last line of output is its sample. */
function sampleOf(line: Line, role: Role): Required<Sample> {
  const output = execFileSync(process.execPath, [...process.execArgv, __filename, line.name, '--trial', role], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output.trimEnd().split('\n').at(-1) ?? '') as Required<Sample>;
}

async function runTrial(line: Line, role: Role): Promise<void> {
  const { value, peakBytes = process.resourceUsage().maxRSS * 1024 } = await line[role].run();
  console.log(JSON.stringify({ value, peakBytes }));
}

/** The two sides take turns, so that a busy machine slows both. */
function measure(line: Line, rounds: number): void {
  console.log(`\n${line.name}: ${line.describe()}`);
  const round = (): Round => ({ subject: sampleOf(line, 'subject'), baseline: sampleOf(line, 'baseline') });
  console.log(report(line, Array.from({ length: rounds }, round)));
}

function lineNamed(name: string): Line {
  const line = LINES.find((each) => each.name === name);
  if (!line) throw new Error(`There is no line ${name}. There are: ${LINES.map((each) => each.name).join(', ')}`);
  return line;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { rounds: { type: 'string', default: '5' }, trial: { type: 'string' } },
    allowPositionals: true,
  });
  const lines = positionals.length === 0 ? LINES : positionals.map(lineNamed);
  if (values.trial) return runTrial(lines[0] as Line, values.trial === 'baseline' ? 'baseline' : 'subject');
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error(`--rounds takes a whole number from 1, not ${values.rounds}`);
  console.log(`Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  console.log(`Each figure is the median of ${values.rounds} rounds, with the lowest and the highest.`);
  for (const line of lines) measure(line, Number(values.rounds));
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
