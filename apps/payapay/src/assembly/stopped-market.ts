import { SqliteLog } from '@payapay/adapters/sqlite';
import type { Sequencer } from '@payapay/apps/gateway';
import { CheckFailed } from '@payapay/cli';
import { openFolder } from '@payapay/storage';
import { startEmbedded } from './embedded';

/** Works on a market that is not being served. Its clock stands still unless the work opens the sequencer. */
export async function withStoppedMarket<Result>(
  folder: string,
  work: (sequencer: Sequencer, entries: number) => Result | Promise<Result>,
  advice?: string,
): Promise<Result> {
  const { log, index, snapshots, close } = openFolder(folder, (files) => new SqliteLog(files.log), advice);
  let timer: NodeJS.Timeout | undefined;
  try {
    const market = await startEmbedded({ ports: { log, snapshots }, sequencer: { index } }).catch((error: Error) => {
      throw new CheckFailed(error.message);
    });
    const { host, sequencer } = market;
    const stall = new Promise<never>((_resolve, reject) => {
      const cannot = (cause: Error): void => reject(new CheckFailed(`${folder} cannot be written: ${cause.message}`));
      timer = setInterval(() => host.stalledBy && cannot(host.stalledBy), 200);
    });
    try {
      return await Promise.race([work(sequencer, host.head.number), stall]);
    } finally {
      await market.stop();
    }
  } finally {
    clearInterval(timer);
    await close();
  }
}
