import { SqliteLog } from '@payapay/adapters/sqlite';
import type { Sequencer } from '@payapay/apps/gateway';
import { CheckFailed } from '@payapay/cli';
import { causeWhen } from '@payapay/runtime';
import { openFolder } from '@payapay/storage';
import { startEmbedded } from './embedded';

/** Works on a market that is not being served. Its clock stands still unless the work opens the sequencer. */
export async function withStoppedMarket<Result>(
  folder: string,
  work: (sequencer: Sequencer, entries: number) => Result | Promise<Result>,
  advice?: string,
): Promise<Result> {
  const { log, index, restoreMark, snapshots, close } = openFolder(folder, (files) => new SqliteLog(files.log), advice);
  try {
    const market = await startEmbedded({ ports: { log, snapshots }, sequencer: { index, restoreMark } }).catch(
      (error: Error) => {
        throw new CheckFailed(error.message);
      },
    );
    const { host, sequencer } = market;
    const stall = causeWhen(host.status, 'stalled').then(({ message }) => {
      throw new CheckFailed(`${folder} cannot be written: ${message}`);
    });
    try {
      return await Promise.race([work(sequencer, host.head.number), stall]);
    } finally {
      await market.stop();
    }
  } finally {
    await close();
  }
}
