import { addTo, type AccountId, ensure, type Rials, sumOf } from '@payapay/kernel';
import {
  type ClientPurpose,
  correctionOf,
  type PostingEvent,
  referenceOf,
  symbolOf,
  type UnitEvent,
  unitsGained,
} from '@payapay/messages';
import type { DropCopy } from '@payapay/topics';
import { accountOf, accountPostingsOf, type ReportsState } from '../state';

/** One message for each account that an event posts to. The state has taken the event in. */
export function balanceChanges(state: ReportsState, event: PostingEvent): DropCopy<'BalanceChanged'>[] {
  const byAccount = new Map<AccountId, Map<ClientPurpose, Rials>>();
  for (const { account, purpose, received } of accountPostingsOf(event)) {
    addTo(
      ensure(byAccount, account, () => new Map<ClientPurpose, Rials>()),
      purpose,
      received,
    );
  }
  return Array.from(byAccount, ([account, byPurpose]) => {
    const postings = Array.from(byPurpose, ([purpose, amount]) => ({ purpose, amount }));
    return {
      type: 'BalanceChanged',
      account,
      cause: event.type,
      correction: correctionOf(event),
      symbol: symbolOf(event),
      reference: referenceOf(event),
      amount: sumOf(postings, ({ amount }) => amount),
      postings,
      balance: accountOf(state, account).balance,
    };
  });
}

export function holdingChanges(state: ReportsState, event: UnitEvent): DropCopy<'HoldingChanged'>[] {
  const { type: cause, account, asset } = event;
  const units = unitsGained(event);
  const holding = accountOf(state, account).holdings.find((held) => held.asset === asset)?.units ?? 0n;
  return units === 0n ? [] : [{ type: 'HoldingChanged', account, cause, asset, units, holding }];
}
