import { SqliteIndex } from '@payapay/adapters/sqlite';
import type { RunSummary } from '@payapay/apps/reports';
import { CheckFailed } from '@payapay/cli';
import { filesIn } from '@payapay/storage';
import { LogWriter } from '../log-writer/log-writer';
import type { Engine } from './run-scenario';

/**
 * Runs every service in this process. A log that takes no entries ends the run, as nobody is there to make room. It
 * keeps no snapshots, since it is never resumed; `serve` on its folder rebuilds from the log.
 */
export const embeddedEngine: Engine = async (batches, folder) => {
  const files = filesIn(folder);
  const [log, index] = [new LogWriter({ log: files.log, tables: folder }), new SqliteIndex(files.index)];
  // Loaded only now, while the log writer's thread loads its own.
  const { startEmbedded } = await import('../assembly/embedded.js');
  let stalled = (): void => undefined;
  const market = await startEmbedded({
    ports: { log, diagnostics: { info() {}, warn: () => stalled() } },
    sequencer: { index },
  });
  const stall = new Promise<never>((_resolve, reject) => {
    void log.failed.then(({ message }) => reject(new CheckFailed(`The tables cannot be written: ${message}`)));
    stalled = () =>
      setImmediate(() => {
        const { stalledBy } = market.host;
        if (stalledBy) reject(new CheckFailed(`${files.log} cannot be written: ${stalledBy.message}`));
      });
  });
  const play = async (): Promise<RunSummary> => {
    market.sequencer.open('simulated');
    for await (const batch of batches) await market.sequencer.play(batch);
    await market.host.durable();
    return (await log.finish()) as RunSummary;
  };
  try {
    return await Promise.race([stall, play()]);
  } finally {
    await market.stop();
    index.close();
    await log.close();
  }
};
