import type { ClientMoney } from '@payapay/api';
import { positive, type Rials } from '@payapay/kernel';
import type { Ledger, Posting } from '@payapay/messages';

export const noClientMoney = (): ClientMoney => ({
  clients: 0n,
  deficits: 0n,
  collateral: 0n,
  fund: 0n,
  capital: 0n,
  fees: 0n,
  clearing: 0n,
  bank: 0n,
});

const TOTAL_OF: Record<Exclude<Ledger, 'account' | 'bank'>, keyof ClientMoney> = {
  collateral: 'collateral',
  fund: 'fund',
  capital: 'capital',
  clearing: 'clearing',
  brokerFees: 'fees',
  exchange: 'fees',
  regulator: 'fees',
  tax: 'fees',
  warehouse: 'fees',
};

function credit(money: ClientMoney, ledger: Ledger, amount: Rials): void {
  // The ledger's `bank` is the world outside, so what it gives is what the bank holds.
  if (ledger === 'bank') money.bank -= amount;
  else if (ledger !== 'account') money[TOTAL_OF[ledger]] += amount;
}

/** Keeps up every total but the clients'. */
export function postToTotals(money: ClientMoney, { from, to, amount }: Posting): void {
  credit(money, from.ledger, -amount);
  credit(money, to.ledger, amount);
}

/** One client's deficit is never set against another's balance, so the two are summed apart. */
export function changeBalance(money: ClientMoney, before: Rials, after: Rials): void {
  money.clients += positive(after) - positive(before);
  money.deficits += positive(-after) - positive(-before);
}
