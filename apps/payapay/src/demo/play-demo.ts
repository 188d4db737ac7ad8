import { embeddedEngine } from '../run/embedded-engine';
import { runScenario } from '../run/run-scenario';
import { describeRun } from '../run/summary';
import { DEMO_SCENARIO, temporaryFolder } from './scenario';

/** `payapay run` on the example market. */
export async function playDemo(out: string = temporaryFolder()): Promise<string> {
  return describeRun(await runScenario(DEMO_SCENARIO, out, embeddedEngine), out);
}
