import { addTo, invariant, type Quantity, sumOf } from '@payapay/kernel';
import type { Contract } from '@payapay/reference';
import type { MarginState } from '../state';

/**
 * Stops the service unless longs equal shorts and no rial or unit has been made or lost (G5). It counts from the
 * accounts themselves, and trusts no running total.
 */
export function assertInvariants({ accounts, brokers, ledgers, unitsHeld }: MarginState): void {
  const positions = new Map<Contract, Quantity>();
  const unitsMissing = new Map(unitsHeld);
  let money = sumOf(Object.values(ledgers), (total) => total);
  for (const { id, accounts: own, balance, collateral, contribution } of brokers.values()) {
    money += collateral + contribution;
    const summed = sumOf(own, (account) => account.balance);
    invariant(summed === balance, `the accounts of ${id} hold the ${balance} that it is judged on, not ${summed}`);
  }
  for (const { balance, holdings, units } of accounts.values()) {
    money += balance;
    for (const { contract, position } of holdings.values()) addTo(positions, contract, position);
    if (units) for (const [asset, held] of units) addTo(unitsMissing, asset, -held);
  }

  for (const [{ symbol }, net] of positions) invariant(net === 0n, `longs equal shorts in ${symbol}, not net ${net}`);
  invariant(ledgers.clearing === 0n, `variation, premiums and deliveries sum to zero, not to ${ledgers.clearing}`);
  invariant(money === 0n, `balances sum to what was paid in less what was paid out, not to ${money} more`);
  for (const [asset, missing] of unitsMissing) {
    invariant(missing === 0n, `no unit of ${asset} is made or lost, but ${missing} are missing`);
  }
}
