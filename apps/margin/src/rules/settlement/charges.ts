import type { Rials } from '@payapay/kernel';
import { type Decision, FEE_RECIPIENTS, type Fees, type Folds, NO_FEES } from '@payapay/messages';
import type { MarginState } from '../state';
import { type Account, accountOf, accountsById } from '../state/accounts';
import type { Charges } from '../state/ledger';

const isNothing = (charges: Charges): boolean =>
  charges.premium === 0n && FEE_RECIPIENTS.every((recipient) => charges[recipient] === 0n);

/** The day's trade fees (V2) and option premiums (O2) move at the day end, in one event for each account. */
export function* postCharges(state: MarginState): Decision {
  for (const { id, broker, charges } of accountsById(state)) {
    if (!charges || isNothing(charges)) continue;
    const fees = { broker: charges.broker, exchange: charges.exchange, regulator: charges.regulator };
    yield { type: 'ChargesPosted', account: id, broker: broker.id, premium: charges.premium, fees };
  }
}

/** Adds a trade's fees and premium to what the day end will post. The premium is positive if received. */
export function charge(account: Account, fees: Fees, premium: Rials): void {
  const charges = (account.charges ??= { broker: 0n, exchange: 0n, regulator: 0n, premium: 0n });
  charges.broker += fees.broker;
  charges.exchange += fees.exchange;
  charges.regulator += fees.regulator;
  charges.premium += premium;
}

export const chargeFolds: Folds<MarginState> = {
  TradeBooked(state, { buyer, seller, premium = 0n }) {
    charge(accountOf(state, buyer.account), buyer.fees, -premium);
    charge(accountOf(state, seller.account), seller.fees, premium);
  },
  LotsBooked(state, { account, premium }) {
    if (premium !== undefined) charge(accountOf(state, account), NO_FEES, premium);
  },
  ChargesPosted(state, { account }) {
    accountOf(state, account).charges = undefined;
  },
  DayEnded({ accounts }) {
    for (const account of accounts.values()) account.charges = undefined;
  },
};
