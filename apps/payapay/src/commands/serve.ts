import { SERVICE_NAMES, type ServiceName } from '@payapay/runtime';
import type { Flags } from '@payapay/settings';
import { Argument, type Command } from 'commander';
import type { AclOptions } from '../cluster/acl';

const listening = (command: Command, ports: string): Command =>
  command
    .option('--port <port>', `${ports} unless given; 0 takes any that is free`)
    .option('--host <address>', 'where to listen; 127.0.0.1 unless given')
    .option('--clock <kind>', 'real or simulated; a market keeps the kind that it is first served with')
    .addHelpText('after', '\nOther settings are PAYAPAY_* variables, which docs/operations.md lists.');

export function addServe(payapay: Command): void {
  listening(payapay.command('serve'), '8080')
    .description('Run all services in one process, with the HTTP API')
    .option('--data <dir>', "the market's folder")
    .option('--demo', 'play the example market, and go on serving it')
    .option('--no-traders', 'with --demo: no simulated traders, so the clock stands still')
    .action(async (flags: Flags) => {
      const { dataFolder, Settings } = await import('@payapay/settings');
      const settings = new Settings(flags);
      if (flags.demo)
        return (await import('../demo/serve-demo.js')).serveDemo(
          settings,
          flags.data as string | undefined,
          flags.traders === true,
        );
      const { gatewaySettings, processSettings } = await import('@payapay/settings');
      const { serveMarket } = await import('../serve/serve-market.js');
      const { untilStopped } = await import('@payapay/launch');
      await untilStopped(
        () => serveMarket(dataFolder(settings), { ...processSettings(settings), ...gatewaySettings(settings) }),
        ({ address }) => console.log(`Listening on ${address}`),
      );
    });

  payapay
    .command('demo')
    .description('Play the example market, and write its tables')
    .option('--out <dir>', 'a folder that holds no log yet; a new temporary one unless given')
    .action(async ({ out }: { out?: string }) => {
      const { playDemo } = await import('../demo/play-demo.js');
      console.log(await playDemo(out));
    });

  listening(payapay.command('service'), '8080 to 8086, in the order of the names,')
    .description('Run one service, on Kafka and EventStoreDB')
    .addArgument(new Argument('<name>', 'the service').choices(SERVICE_NAMES))
    .option('--data <dir>', "this copy's folder, for what it rebuilds from the log")
    .action(async (name: ServiceName, flags: Flags) => {
      const { Settings } = await import('@payapay/settings');
      const { launchService } = await import('../cluster/service.js');
      const { untilStopped } = await import('@payapay/launch');
      await untilStopped(async () => {
        const running = await launchService(name, new Settings(flags));
        console.log(`Listening on ${running.address}`);
        return running;
      });
    });

  payapay
    .command('acl')
    .description("Set which of the market's topics a Kafka user may read")
    .requiredOption('--user <name>', 'as it signs in to Kafka')
    .option('--broker <id>', "this broker's two topics and the market data; spell the id as it was registered")
    .option('--auditor', "the whole market's orders, trades, margin, delivery and market data")
    .option('--public', 'only the market data')
    .option('--none', 'nothing')
    .action(async (options: AclOptions) => {
      const { Settings } = await import('@payapay/settings');
      const { setAcl } = await import('../cluster/acl.js');
      console.log(await setAcl(options, new Settings()));
    });
}
