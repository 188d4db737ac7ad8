import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withStoppedMarket } from '@payapay/apps/payapay/serving';
import type { ClockKind } from '@payapay/messages';
import { zipSync } from 'fflate';
import { Scratch } from '../contracts/scratch';
import { submissionsOf } from '../market';
import { answersOf } from './answers';
import { linedJson, readFiles, writeFiles } from './files';
import { playRealClock } from './real-clock-market';
import { serveStored, STORED } from './stored-market';
import { succeed } from './succeed';

const playScenario = (folder: string): Promise<void> =>
  withStoppedMarket(folder, async (sequencer) => {
    sequencer.open('simulated');
    await sequencer.play(submissionsOf(readFileSync(join(STORED, 'simulated-clock.jsonl'), 'utf8')));
  });

async function store(data: string, clock: ClockKind, folder: string): Promise<void> {
  const market = await serveStored(data, clock);
  const answers = await answersOf(market).finally(() => market.running.stop());
  writeFiles(folder, { 'answers.json': linedJson(answers), 'data.zip': zipSync(readFiles(data), { level: 9 }) });
  await succeed('backup', '--data', data, '--to', join(folder, 'market.backup'));
  await succeed('audit', 'tables', '--data', data, '--out', join(folder, 'tables'));
}

/** Plays the two markets that between them use every type of event, and stores them as `StoredMarket` reads them. */
export async function recordMarkets(folder: string): Promise<void> {
  const scratch = new Scratch();
  try {
    for (const [clock, play] of [
      ['simulated', playScenario],
      ['real', playRealClock],
    ] as const) {
      const data = scratch.path();
      await play(data);
      await store(data, clock, join(folder, `${clock}-clock`));
    }
  } finally {
    scratch.remove();
  }
}
