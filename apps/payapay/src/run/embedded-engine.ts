import { SqliteIndex } from '@payapay/adapters/sqlite';
import type { RunSummary } from '@payapay/apps/reports';
import { builtModule, CheckFailed } from '@payapay/cli';
import { LogWriter } from '@payapay/log-writer';
import { causeWhen } from '@payapay/runtime';
import { filesIn } from '@payapay/storage';
import type { Engine } from './run-scenario';

const TABLES_THREAD = builtModule('apps/payapay/src/run/tables-thread');

/**
 * Runs every service in this process. A log that takes no entries ends the run, as nobody is there to make room. It
 * keeps no snapshots, since it is never resumed; `serve` on its folder rebuilds from the log.
 */
export const embeddedEngine: Engine = async (batches, folder) => {
  const files = filesIn(folder);
  const log = new LogWriter(files.log, { module: TABLES_THREAD, options: folder });
  const index = new SqliteIndex(files.index);
  // Loaded only now, while the log writer's thread loads its own.
  const { startEmbedded } = await import('../assembly/embedded.js');
  const market = await startEmbedded({ ports: { log }, sequencer: { index } });
  const stall = Promise.race([
    log.thread.failed.then(({ message }) => `The tables cannot be written: ${message}`),
    causeWhen(market.host.status, 'stalled').then(({ message }) => `${files.log} cannot be written: ${message}`),
  ]).then((message) => Promise.reject(new CheckFailed(message)));
  const play = async (): Promise<RunSummary> => {
    market.sequencer.open('simulated');
    for await (const batch of batches) await market.sequencer.play(batch);
    await market.host.durable();
    return (await log.thread.finish()) as RunSummary;
  };
  try {
    return await Promise.race([stall, play()]);
  } finally {
    await market.stop();
    index.close();
    await log.close();
  }
};
