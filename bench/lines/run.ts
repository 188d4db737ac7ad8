import { join } from 'node:path';
import { runScenario } from '../support/command-line';
import { commandsIn, flowName, loadFlow } from '../support/flow';
import type { Line } from '../support/line';
import { scenarioOf } from '../support/market';
import { peer } from '../support/peer';

export const runLine: Line = {
  name: 'run',
  describe: () => `a whole payapay run (validated, margined, hashed, durable, tables written) of ${flowName()}`,
  unit: 'commands a second',
  subject: {
    name: 'payapay run',
    /** Only orders and cancels count, not the commands that set the market up. */
    run({ scratch }) {
      const flow = loadFlow();
      const { seconds, peakBytes } = runScenario(scenarioOf(flow), join(scratch, 'out'));
      return { value: commandsIn(flow) / seconds, peakBytes };
    },
  },
  baseline: peer,
  target: { atLeast: 1 / 8 },
};
