import { type AccountId, invariant, known, type Rials } from '@payapay/kernel';
import { isClientPurpose, type LedgerAccount, type Posting, type PostingEvent, postingsOf } from '@payapay/messages';
import type { PostingLine } from '@payapay/topics';

/** A posting as a client's account sees it. */
export interface AccountPosting {
  account: AccountId;
  purpose: PostingLine['purpose'];
  /** Negative if the account paid. */
  received: Rials;
  other: LedgerAccount;
}

function seenBy({ id }: LedgerAccount, other: LedgerAccount, received: Rials, { purpose }: Posting): AccountPosting {
  invariant(isClientPurpose(purpose), "collateral, the fund and losses are never posted to a client's account");
  return { account: known(id, "a posting's account"), purpose, received, other };
}

/** What postings do to clients' accounts. One between two accounts is there for each. */
export function accountPostingsIn(postings: Posting[]): AccountPosting[] {
  const seen: AccountPosting[] = [];
  for (const posting of postings) {
    const { from, to, amount } = posting;
    if (from.ledger === 'account') seen.push(seenBy(from, to, -amount, posting));
    if (to.ledger === 'account') seen.push(seenBy(to, from, amount, posting));
  }
  return seen;
}

export const accountPostingsOf = (event: PostingEvent): AccountPosting[] => accountPostingsIn(postingsOf(event));
