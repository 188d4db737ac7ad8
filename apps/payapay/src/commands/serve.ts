import { withListeningOptions, withServiceOptions } from '@payapay/cli';
import { SERVICE_NAMES, type ServiceName } from '@payapay/runtime';
import type { Flags } from '@payapay/settings';
import { Argument, type Command } from 'commander';
import type { AclOptions } from '../cluster/acl';
import { SERVICE_MAINS } from '../cluster/services';

const LAST_PORT = 8080 + SERVICE_NAMES.length - 1;

export function addServe(payapay: Command): void {
  withListeningOptions(payapay.command('serve'), '8080')
    .description('Run all services in one process, with the HTTP API')
    .option('--data <dir>', "the market's folder")
    .option('--demo', 'play the example market, and go on serving it')
    .option('--no-traders', 'with --demo: no simulated traders, so the clock stands still')
    .action(async (flags: Flags & { data?: string }) => {
      if (flags.demo)
        await (await import('../demo/serve-demo.js')).serveDemo(flags, flags.data, flags.traders === true);
      else await (await import('../serve/serve-folder.js')).serveFolder(flags);
    });

  payapay
    .command('demo')
    .description('Play the example market, and write its tables')
    .option('--out <dir>', 'a folder that holds no log yet; a new temporary one unless given')
    .action(async ({ out }: { out?: string }) => {
      const { playDemo } = await import('../demo/play-demo.js');
      console.log(await playDemo(out));
    });

  withServiceOptions(payapay.command('service'), `8080 to ${LAST_PORT}, in the order of the names,`)
    .description('Run one service, on Kafka and either EventStoreDB or PostgreSQL')
    .addArgument(new Argument('<name>', 'the service').choices(SERVICE_NAMES))
    .action(async (name: ServiceName, flags: Flags) => {
      const { runService } = await import('@payapay/cluster');
      const { service } = await SERVICE_MAINS[name]();
      await runService(service, flags);
    });

  payapay
    .command('acl')
    .description("Set which of the market's topics a Kafka user may read")
    .requiredOption('--user <name>', 'as it signs in to Kafka')
    .option('--broker <id>', "this broker's three topics and the public ones; spell the id as it was registered")
    .option('--auditor', "the whole market's orders, trades, margin, delivery and risk, and the public topics")
    .option('--public', 'only the public topics: market data and depth')
    .option('--none', 'nothing')
    .action(async (options: AclOptions) => {
      const { setAcl } = await import('../cluster/acl.js');
      console.log(await setAcl(options));
    });

  payapay
    .command('reset-topic')
    .description('Empty Kafka topics that disagree with the log, so that they are filled again from it')
    .argument('<topics...>', 'whole names, such as payapay.executions.K1')
    .action(async (topics: string[]) => {
      const { resetTopics } = await import('../cluster/reset-topic.js');
      console.log(await resetTopics(topics));
    });
}
