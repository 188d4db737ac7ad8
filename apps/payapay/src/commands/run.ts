import type { Command } from 'commander';

interface RunOptions {
  out: string;
}

export function addRun(payapay: Command): void {
  payapay
    .command('run')
    .description('Feed a scenario through all services, and write its tables and its log')
    .argument('<scenario>', 'a file of commands, one JSON object a line')
    .requiredOption('--out <dir>', 'a folder that holds no log yet')
    .action(async (scenario: string, { out }: RunOptions) => {
      const { runScenario } = await import('../run/run-scenario.js');
      const { embeddedEngine } = await import('../run/embedded-engine.js');
      const { describeRun } = await import('../run/summary.js');
      console.log(describeRun(await runScenario(scenario, out, embeddedEngine), out));
    });
}
