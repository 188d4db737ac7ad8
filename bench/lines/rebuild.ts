import { join } from 'node:path';
import { MemoryIndex } from '@payapay/adapters/memory';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { startEmbedded } from '@payapay/apps/payapay';
import { runScenario } from '../support/command-line';
import { flowName, loadFlow } from '../support/flow';
import { type Line, secondsUntil, type Trial } from '../support/line';
import { scenarioOf } from '../support/market';

/** `work` gives how many entries it has taken in. */
const trial = (name: string, work: (log: SqliteLog) => Promise<number>): Trial => ({
  name,
  async run({ prepared }) {
    const log = new SqliteLog(join(prepared, 'market', 'payapay.db'), { readOnly: true });
    let entries = 0;
    const seconds = await secondsUntil(async () => (entries = await work(log)));
    if (entries !== (await log.last())?.number) throw new Error(`It stopped at entry ${entries}`);
    return { value: entries / seconds };
  },
});

export const rebuildLine: Line = {
  name: 'rebuild',
  describe: () => `the six writing services rebuilt without snapshots, chain checked, from the log of ${flowName()}`,
  unit: 'entries a second',
  prepare: (folder) => void runScenario(scenarioOf(loadFlow()), join(folder, 'market')),
  subject: trial('rebuilding', async (log) => {
    const { host } = await startEmbedded({ ports: { log }, sequencer: { index: new MemoryIndex() } });
    return host.head.number;
  }),
  baseline: trial('reading and parsing', async (log) => {
    let last = 0;
    for await (const batch of log.read(1))
      for (const { text } of batch) last = (JSON.parse(text) as { number: number }).number;
    return last;
  }),
  target: { atLeast: 1 / 3 },
};
