import { positive, type Rials, sumOf } from '@payapay/kernel';
import { type Decision, marginTexts, refused, type Refused } from '@payapay/messages';
import { isProtected } from '@payapay/reference';
import type { MarginState } from '../state';
import { alert } from './alerts';

/** All money paid in, less all paid out (S6). The ledger `bank` is the world outside, and so has the other sign. */
export const bankOf = ({ ledgers }: MarginState): Rials => -ledgers.bank;

/** No withdrawal of any kind takes the bank below 0, whatever the balance that it is drawn on (S6). */
export function bankRefusal(state: MarginState, amount: Rials): Refused | undefined {
  const bank = bankOf(state);
  return amount <= bank ? undefined : refused('insufficientFunds', 'S6', marginTexts.bankTooLow({ bank, amount }));
}

/** The same for a client's withdrawal. The bank's balance is all brokers' money, so one broker is not told it (H7). */
export function clientsBankRefusal(state: MarginState, amount: Rials): Refused | undefined {
  const refusal = state.onlyBroker === undefined ? bankRefusal(state, amount) : undefined;
  if (!refusal || !isProtected(state.reference, 'fundsBeforeLimits')) return refusal;
  return { ...refusal, message: marginTexts.bankCannotPay({ amount }) };
}

/** The sum of the positive balances, and that of the negative ones as a positive sum. */
export function clientsMoney({ accounts }: MarginState): { clients: Rials; deficits: Rials } {
  let [clients, deficits] = [0n, 0n];
  for (const { balance } of accounts.values()) {
    if (balance > 0n) clients += balance;
    else deficits -= balance;
  }
  return { clients, deficits };
}

/**
 * States the market's money at a day end, and alerts if the bank could not pay every client (S6). Two clients paid in
 * 1,000 each, and one has lost 1,500 to the other: the bank's 2,000 is 500 short of the winner's 2,500.
 */
export function* stateSolvency(state: MarginState): Decision {
  const { brokers, ledgers } = state;
  const { clients, deficits } = clientsMoney(state);
  const bank = bankOf(state);
  const short = positive(clients - bank);
  const collateral = sumOf(brokers.values(), (broker) => broker.collateral);
  const fund = sumOf(brokers.values(), ({ contribution }) => contribution);
  yield { type: 'SolvencyStated', bank, clients, deficits, collateral, fund, capital: ledgers.capital, short };
  if (short > 0n) yield alert('bankShort', marginTexts.bankShort({ bank, short, clients }));
}
