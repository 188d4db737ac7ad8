import { Command, InvalidArgumentError } from 'commander';
import { simulate } from './simulation';

const PROGRESS_EVERY = 500;

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999999999.');
  return Number(text);
}

const figure = (count: number): string => count.toLocaleString('en-US');

async function run({ from, seeds }: { from: number; seeds: number }): Promise<void> {
  const totals = new Map<string, number>();
  const began = performance.now();
  let entries = 0;
  for (let done = 1, seed = from; done <= seeds; done++, seed++) {
    const outcome = await simulate(seed);
    if (outcome.failure) {
      console.error(`Seed ${seed} fails. Replay it with: npm run simulate -- --from ${seed} --seeds 1\n`);
      console.error(outcome.failure.message, ...(outcome.failure.cause ? ['\n', outcome.failure.cause] : []));
      process.exitCode = 1;
      return;
    }
    entries += outcome.entries;
    for (const [what, count] of Object.entries(outcome.tally)) totals.set(what, (totals.get(what) ?? 0) + count);
    if (done % PROGRESS_EVERY === 0 && done < seeds) console.error(`${figure(done)} seeds pass`);
  }
  for (const what of [...totals.keys()].sort()) console.log(figure(totals.get(what) ?? 0).padStart(12), what);
  const each = Math.round((performance.now() - began) / seeds);
  console.log(`Seeds ${from} to ${from + seeds - 1} pass: ${figure(entries)} entries, ${each} ms a seed`);
}

void new Command('npm run simulate --')
  .description('Plays random markets under faults; none may lose or change what it has acknowledged')
  .option('--from <seed>', 'the first seed', wholeNumber, 1)
  .option('--seeds <count>', 'how many seeds to run', wholeNumber, 1000)
  .action(run)
  .parseAsync();
