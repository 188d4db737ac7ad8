import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { MINUTE } from '@payapay/kernel';
import { Backbone } from '../cluster';
import { Dice } from '../market/dice';
import { Drill } from './drill';
import { nameOf, planOf, type Strike } from './faults';
import { dayEndsIn, tradesIn } from './inspection';
import { inSeconds, type Stop, tableOf } from './stops';

function tell({ fault, lastsMs, stoppedMs, afterwardsMs }: Stop, index: number): void {
  const length = lastsMs > 0 ? ` for ${inSeconds(lastsMs)} s` : '';
  const stop = `stopped the market for ${inSeconds(stoppedMs)} s, and for ${inSeconds(afterwardsMs)} s afterwards`;
  console.log(`${index + 1}. ${nameOf(fault)}${length} ${stop}`);
}

/** The plan, for as long as there is time. */
function* within(minutes: number, plan: readonly Strike[]): Generator<Strike> {
  for (const strike of plan) if (performance.now() < minutes * MINUTE) yield strike;
}

async function runAndReport(drill: Drill, plan: Iterable<Strike>): Promise<void> {
  const began = performance.now();
  const stops = await drill.run(plan, tell);
  console.log('Seconds without an answer, as median / worst:');
  console.table(tableOf(stops));
  const [entries, { acknowledged, repeats }] = [await drill.cluster.entries(), drill.load.clients];
  const replies = acknowledged.flatMap((request) => request.replies);
  console.table({
    seconds: inSeconds(performance.now() - began),
    faults: stops.length,
    commands: replies.length,
    refused: replies.filter(({ accepted }) => !accepted).length,
    'requests repeated': repeats,
    trades: tradesIn(entries).length,
    'day ends': dayEndsIn(entries),
    entries: entries.length,
  });
  const findings = await drill.findings();
  if (findings.length > 0) {
    throw new Error(`${findings.length} checks failed:\n${findings.join('\n')}`);
  }
  console.log('No acknowledged command was lost or doubled, no topic has a gap, and the log verifies and recomputes.');
}

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({ options: { faults: text, seed: text, minutes: text } });
  const [faults, seed, minutes] = [
    Number(values.faults ?? 200),
    Number(values.seed ?? 1),
    Number(values.minutes ?? 1440),
  ];
  if (![faults, seed, minutes].every((value) => Number.isInteger(value) && value > 0)) {
    throw new Error('--faults, --seed and --minutes must be whole numbers from 1');
  }
  const folder = mkdtempSync(join(tmpdir(), 'payapay-drill-'));
  console.log(`${faults} faults from seed ${seed}. A failure leaves the services' files and last output in ${folder}`);
  const backbone = await Backbone.start(folder, { links: 'all' });
  let drill: Drill | undefined;
  try {
    drill = await Drill.prepare(backbone, folder);
    await runAndReport(drill, within(minutes, planOf(drill.faults, faults, new Dice(seed))));
  } finally {
    for (const { name, output } of drill?.cluster.processes ?? []) writeFileSync(join(folder, `${name}.log`), output);
    await drill?.close();
    await backbone.stop();
  }
  rmSync(folder, { recursive: true });
}

// An exit ends every process of the drill, frozen ones too.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
