import { MemoryIndex, MemoryLog, MemorySnapshots } from '@payapay/adapters/memory';
import { submissionsOf } from '@payapay/testing/market';
import { startEmbedded } from '../../apps/payapay/src/assembly/embedded';

export const MARK = 1_800_000_000_000_000;

/** The log of a market that was restored from some entries, and then played some commands. */
export async function restoredLog(entries: MemoryLog['entries'], commands: object[], mark = MARK) {
  const log = new MemoryLog([...entries]);
  const { sequencer, stop } = await startEmbedded({
    ports: { log, snapshots: new MemorySnapshots() },
    sequencer: { index: new MemoryIndex(), restoreMark: () => mark },
  });
  sequencer.open('simulated');
  await sequencer.play(submissionsOf(commands));
  await stop();
  return log;
}
