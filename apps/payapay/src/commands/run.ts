import { type Command, Option } from 'commander';
import type { Engine } from '../run/run-scenario';

interface RunOptions {
  out: string;
  cluster?: boolean;
  url?: string;
}

async function engineFor({ cluster, url }: RunOptions): Promise<Engine> {
  if (!cluster) return (await import('../run/embedded-engine.js')).embeddedEngine;
  const { ApiClient } = await import('../remote/api-client.js');
  const { ClientSettings, loadSettings } = await import('@payapay/settings');
  const { clusterEngine } = await import('../run/cluster-engine.js');
  return clusterEngine(new ApiClient(await loadSettings(ClientSettings, { url })));
}

export function addRun(payapay: Command): void {
  payapay
    .command('run')
    .description('Feed a scenario through all services, and write its tables and its log')
    .argument('<scenario>', 'a file of commands, one JSON object a line')
    .requiredOption('--out <dir>', 'a folder that holds no log yet')
    .option('--cluster', "through running services, with the operator's key in PAYAPAY_KEY")
    .addOption(
      new Option('--url <url>', 'their gateway; PAYAPAY_URL, or http://127.0.0.1:8080').implies({ cluster: true }),
    )
    .action(async (scenario: string, options: RunOptions) => {
      const { out } = options;
      const { runScenario } = await import('../run/run-scenario.js');
      const { describeRun } = await import('../run/summary.js');
      console.log(describeRun(await runScenario(scenario, out, await engineFor(options)), out));
    });
}
