import { sumOf } from '@payapay/kernel';
import { correctionOf, type PostingEvent, referenceOf, symbolOf, type UnitEvent, unitsGained } from '@payapay/messages';
import type { DropCopy } from '@payapay/topics';
import { accountOf, type AccountPosting, postingsByAccount, type ReportsState } from '../state';

function summedByPurpose(postings: readonly AccountPosting[]): DropCopy<'BalanceChanged'>['postings'] {
  const sums: DropCopy<'BalanceChanged'>['postings'] = [];
  for (const { purpose, received } of postings) {
    const sum = sums.find((each) => each.purpose === purpose);
    if (sum) sum.amount += received;
    else sums.push({ purpose, amount: received });
  }
  return sums;
}

/** One message for each account that an event posts to. The state has taken the event in. */
export function balanceChanges(state: ReportsState, event: PostingEvent): DropCopy<'BalanceChanged'>[] {
  return Array.from(postingsByAccount(event), ([account, own]) => {
    const postings = summedByPurpose(own);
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
