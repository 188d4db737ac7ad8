import { statSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, openLogToRead } from '@payapay/storage';
import { runScenario } from '../support/command-line';
import { commandsIn, flowName, loadFlow } from '../support/flow';
import type { Line } from '../support/line';
import { scenarioOf } from '../support/market';

const ON_DISK = 'kB a command';

const marketIn = (prepared: string): string => join(prepared, 'market');

export const diskLine: Line = {
  name: 'disk',
  describe: () => `the log that ${flowName()} leave, beside the bytes of its entries and their hashes`,
  unit: 'bytes a command',
  mostRounds: 1,
  prepare: (prepared) => void runScenario(scenarioOf(loadFlow()), marketIn(prepared)),
  subject: {
    name: 'payapay.db',
    run({ prepared }) {
      const value = statSync(filesIn(marketIn(prepared)).log).size / commandsIn(loadFlow());
      return { value, besides: { [ON_DISK]: value / 1000 } };
    },
  },
  baseline: {
    name: 'its entries',
    async run({ prepared }) {
      const log = openLogToRead(marketIn(prepared));
      let bytes = 0;
      for await (const batch of log.read(1))
        for (const { hash, text } of batch) bytes += Buffer.byteLength(hash + text);
      await log.close();
      return { value: bytes / commandsIn(loadFlow()) };
    },
  },
  target: { atMost: 1 / 5 },
  ceilings: { [ON_DISK]: 0.3 },
};
