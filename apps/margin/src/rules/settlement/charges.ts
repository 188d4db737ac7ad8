import { addTo, type BrokerId, type Rials, sortedById, sumOf } from '@payapay/kernel';
import {
  type Decision,
  type Event,
  FEE_RECIPIENTS,
  type Fees,
  type Folds,
  NO_FEES,
  type TradeLeg,
} from '@payapay/messages';
import type { MarginState } from '../state';
import { type Account, accountOf, accountsById } from '../state/accounts';
import type { Charges } from '../state/ledger';
import { feeEarner } from './fee-earner';

const isNothing = (premium: Rials, fees: Fees): boolean =>
  premium === 0n && FEE_RECIPIENTS.every((recipient) => !fees[recipient]);

/** The part of the broker's fee that the account's present broker has earned. */
const earnedHere = ({ broker, former }: Charges): Rials =>
  former ? broker - sumOf(former.values(), (fee) => fee) : broker;

/**
 * The day's trade fees (V2), option premiums (O2) and deferred marks (C) move at the day end, in one event for each account. What a broker
 * that the account has left earned follows in an event of its own (F4).
 */
export function* postCharges(state: MarginState): Decision {
  for (const { id, broker, charges } of accountsById(state)) {
    if (!charges) continue;
    const { premium, variation, exchange, regulator, tax, former } = charges;
    const fees = { broker: earnedHere(charges), exchange, regulator, ...(tax ? { tax } : undefined) };
    const posted = { type: 'ChargesPosted', account: id, broker: broker.id, premium, fees } as const;
    if (variation !== 0n) yield { ...posted, variation };
    else if (!isNothing(premium, fees)) yield posted;
    if (!former) continue;
    for (const [earner, fee] of sortedById(former, ([each]) => each)) {
      if (fee === 0n) continue;
      yield { type: 'ChargesPosted', account: id, broker: earner, premium: 0n, fees: { ...NO_FEES, broker: fee } };
    }
  }
}

function oweFormerBroker(charges: Charges, broker: BrokerId, fee: Rials): void {
  if (fee !== 0n) addTo((charges.former ??= new Map<BrokerId, Rials>()), broker, fee);
}

/** Before an account moves: today's fees so far stay with its present broker (F4). */
export function leaveFeesBehind({ broker, charges }: Account): void {
  if (charges) oweFormerBroker(charges, broker.id, earnedHere(charges));
}

const chargesOf = (account: Account): Charges =>
  (account.charges ??= { broker: 0n, exchange: 0n, regulator: 0n, premium: 0n, variation: 0n });

/** Adds a trade's fees and premium to what the day end will post. The premium is positive if received. */
export function charge(account: Account, fees: Fees, premium: Rials): void {
  const charges = chargesOf(account);
  charges.broker += fees.broker;
  charges.exchange += fees.exchange;
  if (fees.regulator) charges.regulator += fees.regulator;
  if (fees.tax) charges.tax = (charges.tax ?? 0n) + fees.tax;
  if (premium) charges.premium += premium;
}

function chargeLeg(state: MarginState, { symbol, voids }: Event<'TradeBooked'>, leg: TradeLeg, premium: Rials): void {
  const account = accountOf(state, leg.account);
  charge(account, leg.fees, premium);
  const earner = feeEarner(state, account, symbol, voids);
  if (earner !== account.broker.id && account.charges) oweFormerBroker(account.charges, earner, leg.fees.broker);
}

export const chargeFolds: Folds<MarginState> = {
  TradeBooked(state, trade) {
    const { buyer, seller, premium = 0n } = trade;
    chargeLeg(state, trade, buyer, -premium);
    chargeLeg(state, trade, seller, premium);
  },
  LotsBooked(state, { account, premium }) {
    if (premium !== undefined) charge(accountOf(state, account), NO_FEES, premium);
  },
  VariationDue(state, { account, amount, deferred }) {
    if (deferred) chargesOf(accountOf(state, account)).variation += amount;
  },
  ChargesPosted(state, { account }) {
    accountOf(state, account).charges = undefined;
  },
  DayEnded({ accounts }) {
    for (const account of accounts.values()) account.charges = undefined;
  },
};
