import { VERSION } from '@payapay/cli';
import { Command } from 'commander';
import { addAudit } from './commands/audit';
import { addBackup } from './commands/backup';
import { addImport } from './commands/import';
import { addKeys } from './commands/keys';
import { addPayments } from './commands/payments';
import { addOpening } from './commands/opening';
import { addReconcile } from './commands/reconcile';
import { addRisk } from './commands/risk';
import { addRun } from './commands/run';
import { addServe } from './commands/serve';

/** The command line. Each command imports what it needs only when it runs, so that `--help` is quick. */
export function program(): Command {
  const payapay = new Command('payapay')
    .description('An exchange and clearing house for Iranian futures and options')
    .version(VERSION)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();
  addRun(payapay);
  addKeys(payapay);
  addServe(payapay);
  addImport(payapay);
  addPayments(payapay);
  addOpening(payapay);
  addReconcile(payapay);
  addAudit(payapay);
  addRisk(payapay);
  addBackup(payapay);
  return payapay;
}
