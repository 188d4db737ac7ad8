import type { AccountId, BrokerId, Rials } from '@payapay/kernel';
import { oneOf, type ValueOf } from '@payapay/schema';
import { FEE_RECIPIENTS, type Fees } from '../terms/fees';

/**
 * The kinds of ledger account. `account` is a client's; `collateral`, `brokerFees` and `fund` (its contribution) are a
 * broker's; `capital` is the house's own part of the guarantee fund. `bank` is the
 * world outside, so it stands at minus all that was paid in. `clearing` passes money between winners and losers, and
 * is empty at every day end.
 */
export const LEDGERS = [
  'account',
  'collateral',
  'brokerFees',
  'exchange',
  'regulator',
  'tax',
  'warehouse',
  'clearing',
  'bank',
  'fund',
  'capital',
] as const;
export type Ledger = (typeof LEDGERS)[number];

export interface LedgerAccount {
  ledger: Ledger;
  id?: string;
}

/** `collateral`, `fund` and `loss` never reach a client. Each of the others is a column of accounts.csv. */
export type Purpose =
  'deposit' | 'withdrawal' | 'collateral' | 'variation' | 'premium' | 'fees' | 'delivery' | 'covered' | 'fund' | 'loss';

/** The purposes for which money reaches or leaves a client's account. */
export type ClientPurpose = Exclude<Purpose, 'collateral' | 'fund' | 'loss'>;

export const isClientPurpose = (purpose: Purpose): purpose is ClientPurpose =>
  purpose !== 'collateral' && purpose !== 'fund' && purpose !== 'loss';

/** What tells a correction from the ordinary entries that it counts among. */
export const correctionKind = oneOf(
  'reversal',
  'adjustment',
  'transfer',
  'priceDifference',
  'failedPayment',
  'opening',
);
export type CorrectionKind = ValueOf<typeof correctionKind>;

/** A positive amount leaves one ledger account and enters another. */
export interface Posting {
  from: LedgerAccount;
  to: LedgerAccount;
  amount: Rials;
  purpose: Purpose;
}

export const BANK: LedgerAccount = { ledger: 'bank' };
export const CLEARING: LedgerAccount = { ledger: 'clearing' };
export const EXCHANGE: LedgerAccount = { ledger: 'exchange' };
export const balanceOf = (id: AccountId): LedgerAccount => ({ ledger: 'account', id });
export const collateralOf = (id: BrokerId): LedgerAccount => ({ ledger: 'collateral', id });

/** A broker's contribution to the guarantee fund or, without a broker, the house's capital. */
export const fundOf = (id?: BrokerId): LedgerAccount =>
  id === undefined ? { ledger: 'capital' } : { ledger: 'fund', id };

/** A negative amount goes the other way, and 0 posts nothing. */
export function move(from: LedgerAccount, to: LedgerAccount, amount: Rials, purpose: Purpose): Posting[] {
  if (amount === 0n) return [];
  return [amount > 0n ? { from, to, amount, purpose } : { from: to, to: from, amount: -amount, purpose }];
}

export const payFees = (account: AccountId, broker: BrokerId, fees: Fees): Posting[] =>
  FEE_RECIPIENTS.flatMap((recipient) => {
    const to: LedgerAccount = recipient === 'broker' ? { ledger: 'brokerFees', id: broker } : { ledger: recipient };
    return move(balanceOf(account), to, fees[recipient] ?? 0n, 'fees');
  });
