import type { Source } from '@payapay/apps/audit';
import type { Position } from '@payapay/messages';
import type { Command } from 'commander';
import { withPlace, withSeals, withSource } from './options';

export function addBackup(payapay: Command): void {
  withSource(payapay.command('backup'))
    .description("Copy a market's log into one file, while the market runs or not")
    .requiredOption('--to <file>', 'a file that does not exist yet')
    .option('--finished-rounds', 'leave out a last round that a service has not answered')
    .action(async (options: Source & { to: string; finishedRounds?: boolean }) => {
      const { backUp } = await import('@payapay/apps/audit/backup');
      console.log(await backUp(options, options.to, options.finishedRounds));
    });

  withSeals(withPlace(payapay.command('restore')))
    .description('Verify a backup, and make it the log of a new folder or of a cluster')
    .argument('<file>', 'a backup, or an unfiltered export')
    .option('--moved', 'the market was stopped before this backup and has not run since, so readers need not be told')
    .action(async (file: string, options: Source & { seal?: Position[]; moved?: boolean }) => {
      const { restore } = await import('@payapay/apps/audit/restore');
      console.log(await restore(file, options, options.seal ?? [], options.moved));
    });

  withPlace(payapay.command('mark-restored'))
    .description('Have a stopped market tell its readers that its log was put back by other means than restore')
    .action(async (options: Source) => {
      const { markRestored } = await import('@payapay/apps/audit/mark-restored');
      console.log(await markRestored(options));
    });
}
