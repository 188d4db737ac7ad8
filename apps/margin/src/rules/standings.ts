import {
  type BrokerFunds,
  type CallView,
  type LiveStanding,
  nearness,
  nearnessKey,
  type StandingNow,
} from '@payapay/api';
import { type BrokerId, known, positive, type Rials } from '@payapay/kernel';
import { totalOf } from '@payapay/messages';
import { pageOfUnsorted } from '@payapay/paging';
import type { Answers } from '@payapay/runtime';
import { gainToday, usableFunds } from './requirement/funds';
import { type Levels, levelsOf, statusOf } from './requirement/requirement';
import { valuationOf } from './requirement/valuation';
import type { MarginState } from './state';
import { type Account, accountsById, type Broker, brokersById } from './state/accounts';

/** So many accounts are valued between two rounds, which takes a few milliseconds. */
export const ACCOUNTS_IN_A_PART = 1000;

/** Called for 4,000, of which 1,500 is paid, an account has 2,500 left to pay. */
export const remainingOf = ({ amount, paid }: CallView): Rials => positive(amount - paid);

/** Funds below the minimum are not yet a call: that takes a day end (M3) or the operator's intraday call (M11). */
export function standingOf({ call, debt }: Account, usable: Rials, levels: Levels): StandingNow {
  if (call) return 'called';
  if (debt > 0n) return 'inDebt';
  const status = statusOf(usable, levels);
  return status === 'marginCall' ? 'belowMinimum' : status;
}

/** Nothing for an account that is in order and has no margin to keep. */
function liveStandingOf(state: MarginState, account: Account): LiveStanding | undefined {
  const { id, broker, call, debt } = account;
  const [usable, levels] = [usableFunds(state, account), levelsOf(state, account)];
  const standing = standingOf(account, usable, levels);
  if (standing === 'ok' && levels.minimum === 0n) return undefined;
  const remaining = call ? remainingOf(call) : 0n;
  const near = nearness(usable, levels.minimum);
  return { account: id, broker: broker.id, standing, usable, ...levels, remaining, debt, ...near };
}

/** Unlike usable funds, this counts a gain: a broker is judged on the sum, in which one client's gain meets another's loss. */
function markedBalance(state: MarginState, account: Account): Rials {
  const { balance, charges } = account;
  const marked = balance + gainToday(account, valuationOf(state, account).gain);
  return charges ? marked + charges.premium - totalOf(charges) : marked;
}

const withoutAccounts = ({ id, collateral, call }: Broker): BrokerFunds => ({
  broker: id,
  clients: 0n,
  collateral,
  required: 0n,
  minimum: 0n,
  remaining: call && positive(call.amount - call.paid),
});

/** The accounts of one part that a broker, if one is named, has. */
function partOf(state: MarginState, part: number, broker?: BrokerId): { accounts: Account[]; parts: number } {
  const all = accountsById(state);
  const accounts = all
    .slice(part * ACCOUNTS_IN_A_PART, (part + 1) * ACCOUNTS_IN_A_PART)
    .filter((account) => broker === undefined || account.broker.id === broker);
  return { accounts, parts: Math.ceil(all.length / ACCOUNTS_IN_A_PART) };
}

export const standingAnswers: Pick<Answers<MarginState, 'margin'>, 'standings' | 'brokerFunds' | 'callProgress'> = {
  standings(state, { broker, part = 0, cursor, limit }) {
    const { accounts, parts } = partOf(state, part, broker);
    const ranked = accounts.flatMap((account) => liveStandingOf(state, account) ?? []);
    return {
      ...pageOfUnsorted(ranked, (line) => nearnessKey(line, line.account), { cursor, limit }),
      total: ranked.length,
      parts,
    };
  },
  brokerFunds(state, { broker, part = 0 }) {
    const { accounts, parts } = partOf(state, part, broker);
    const brokers = brokersById(state).filter(({ id }) => id === (broker ?? id));
    const lines = new Map(brokers.map((each) => [each, withoutAccounts(each)]));
    for (const account of accounts) {
      const [line, levels] = [known(lines.get(account.broker), "an account's broker"), levelsOf(state, account)];
      line.clients += markedBalance(state, account);
      line.required += levels.required;
      line.minimum += levels.minimum;
    }
    return { items: [...lines.values()], parts };
  },
  callProgress: (state, { accounts }) =>
    accounts.map((id) => {
      const call = state.accounts.get(id)?.call;
      return { unmet: call && { paid: call.paid, remaining: remainingOf(call) } };
    }),
};
