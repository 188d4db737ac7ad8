import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { toJson } from '@payapay/messages';
import { commandsIn, flowName, loadFlow } from '../flow';
import type { Line, Sample } from '../line';
import { scenarioOf } from '../market';
import { peer } from '../peer';

const PAYAPAY = resolve(__dirname, '../../apps/payapay/src/main.js');
const TELL_PEAK_MEMORY = resolve(__dirname, '../tell-peak-memory.js');

/** From the start of the process to its end. Only orders and cancels count, not the commands that set the market up. */
function runIn(scratch: string): Sample {
  const flow = loadFlow();
  const [scenario, out] = [join(scratch, 'flow.jsonl'), join(scratch, 'out')];
  writeFileSync(scenario, Array.from(scenarioOf(flow), (command) => `${toJson(command)}\n`).join(''));
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', TELL_PEAK_MEMORY, PAYAPAY, 'run', scenario, '--out', out],
    { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe', 'pipe'] },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`payapay run failed: ${output[2]}`);
  const [, rejection] = readFileSync(join(out, 'rejections.csv'), 'utf8').split('\n');
  if (rejection) throw new Error(`payapay run refused a command: ${rejection}`);
  return { value: commandsIn(flow) / seconds, peakBytes: Number(output[3]) };
}

export const runLine: Line = {
  name: 'run',
  describe: () => `a whole payapay run (validated, margined, hashed, durable, tables written) of ${flowName()}`,
  unit: 'commands a second',
  subject: {
    name: 'payapay run',
    run() {
      const scratch = mkdtempSync(join(tmpdir(), 'payapay-bench-'));
      try {
        return runIn(scratch);
      } finally {
        rmSync(scratch, { recursive: true, force: true });
      }
    },
  },
  baseline: peer,
  target: { atLeast: 1 / 15 },
};
