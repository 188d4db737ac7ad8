import type { Cluster } from '@payapay/testing/cluster';
import { COMMON } from '../../apps/console/src/words/common';
import { EVENTS } from '../../apps/console/src/words/declared';
import { ACCOUNT, ACTIONS } from '../../apps/console/src/words/pages';
import { SENDING } from '../../apps/console/src/words/sending';
import { launch } from '../browser/chromium';
import { COMMANDS } from '../browser/network';
import { Visit } from '../browser/visit';

/** The operator finds an account in Chromium and pays into it. The answer is lost, and is fetched after a reload. */
export async function depositInConsole({ url, operatorKey }: Cluster, account: string, amount: string): Promise<void> {
  const browser = await launch();
  try {
    const gateway = { address: url, keys: new Map([['operator', operatorKey]]) };
    const user = await Visit.start(browser, gateway, 'en', 'operator');
    await user.go('account');
    await user.card(ACCOUNT.accounts).getByRole('link', { name: account, exact: true }).click();
    await user.press(EVENTS.Deposit);
    await user.fill(COMMON.amount, amount, user.dialog);
    await user.press(ACTIONS.check);
    await user.sees('Its balance goes from');
    await user.network.loseAnswers(COMMANDS, 1);
    await user.press(ACTIONS.confirm);
    await user.sees(SENDING.unknown);
    await user.page.reload();
    await user.press(SENDING.sendAgain);
    await user.sees('Accepted, and logged');
    await user.end();
  } finally {
    await browser.close();
  }
}
