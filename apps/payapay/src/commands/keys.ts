import type { Caller } from '@payapay/messages';
import type { Flags } from '@payapay/settings';
import { type Command, Option } from 'commander';

const reaching = (command: Command): Command =>
  command
    .option('--data <dir>', "a stopped market's folder")
    .addOption(new Option('--url <url>', "a running market's address; its key is in PAYAPAY_KEY").conflicts('data'));

export function addKeys(payapay: Command): void {
  payapay
    .command('init')
    .description('Make an empty market, and print its first operator key')
    .option('--data <dir>', 'a folder that holds no market yet')
    .action(async (flags: Flags) => {
      const { dataFolder, FolderSettings, loadSettings } = await import('@payapay/settings');
      const { initMarket } = await import('../keys/index.js');
      console.log(await initMarket(dataFolder(await loadSettings(FolderSettings, flags))));
    });

  const key = payapay.command('key').description('Issue, revoke and list the keys of the HTTP API');
  reaching(key.command('issue'))
    .description('Print a new key, once: the market keeps only its hash')
    .addOption(new Option('--role <role>').choices(['operator', 'broker', 'auditor']).makeOptionMandatory())
    .requiredOption('--name <name>', 'logged with every command that the key sends')
    .option('--broker <id>', "whose key it is, for the role 'broker'")
    .addOption(new Option('--access <level>', "what a broker's key may send").choices(['read', 'trade', 'full']))
    .option('--accounts <ids...>', "the only accounts that a broker's key may see or act for")
    .option('--expires-at <time>', "when a broker's or an auditor's key stops working")
    .action(async (flags: Flags & Caller) => {
      const { issueKey, withKeyring } = await import('../keys/index.js');
      console.log(await withKeyring(flags, (keyring) => issueKey(keyring, flags)));
    });
  reaching(key.command('revoke'))
    .description('Withdraw a key, and those that it issued')
    .requiredOption('--name <name>', "the key's name")
    .option('--keep-issued', 'leave the keys that it issued valid')
    .action(async (flags: Flags & { name: string; keepIssued?: boolean }) => {
      const { revokeKey, withKeyring } = await import('../keys/index.js');
      const isDone = await withKeyring(flags, (keyring) => revokeKey(keyring, flags.name, flags.keepIssued));
      if (isDone) console.log(`Revoked ${flags.name}`);
    });
  reaching(key.command('list'))
    .description('List the keys, without their secrets')
    .option('--json', 'for programs')
    .action(async (flags: Flags) => {
      const { describeKeys, withKeyring } = await import('../keys/index.js');
      const keys = await withKeyring(flags, (keyring) => keyring.list());
      console.log(flags.json ? JSON.stringify(keys) : describeKeys(keys));
    });
}
