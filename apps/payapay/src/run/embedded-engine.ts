import { FileSnapshots } from '@payapay/adapters/files';
import { SqliteIndex, SqliteLog } from '@payapay/adapters/sqlite';
import { startEmbedded } from '../assembly/embedded';
import { filesIn } from '../assembly/folder';
import { CheckFailed } from '../exit';
import type { Engine } from './run-scenario';

/** Runs every service in this process. A log that takes no entries ends the run, as nobody is there to make room. */
export const embeddedEngine: Engine = async (batches, folder, tables) => {
  const files = filesIn(folder);
  const [log, index] = [new SqliteLog(files.log), new SqliteIndex(files.index)];
  let stalled = (): void => undefined;
  const market = await startEmbedded({
    ports: { log, snapshots: new FileSnapshots(files.snapshots), diagnostics: { info() {}, warn: () => stalled() } },
    desk: { index },
    followers: [tables],
  });
  const stall = new Promise<never>((_resolve, reject) => {
    stalled = () =>
      setImmediate(() => {
        const { stalledBy } = market.host;
        if (stalledBy) reject(new CheckFailed(`${files.log} cannot be written: ${stalledBy.message}`));
      });
  });
  const play = async (): Promise<void> => {
    market.desk.open('simulated');
    for await (const batch of batches) await market.desk.play(batch);
    await market.host.durable();
  };
  try {
    await Promise.race([play(), stall]);
  } finally {
    await market.stop();
    index.close();
    await log.close();
  }
};
