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
function accountPostingsIn(postings: Posting[]): AccountPosting[] {
  const seen: AccountPosting[] = [];
  for (const posting of postings) {
    const { from, to, amount } = posting;
    if (from.ledger === 'account') seen.push(seenBy(from, to, -amount, posting));
    if (to.ledger === 'account') seen.push(seenBy(to, from, amount, posting));
  }
  return seen;
}

/** An event's double entries, and what they do to clients' accounts. */
export interface Posted {
  postings: readonly Posting[];
  toAccounts: readonly AccountPosting[];
}

let last: Posted & { event?: PostingEvent } = { postings: [], toAccounts: [] };

/** It remembers its last answer, since the state, the histories and the feeds each ask about the same event. */
export function postedBy(event: PostingEvent): Posted {
  if (last.event === event) return last;
  const postings = postingsOf(event);
  last = { event, postings, toAccounts: accountPostingsIn(postings) };
  return last;
}

/** The same for each account that it posts to, in the order in which they first come. */
export function postingsByAccount(event: PostingEvent): Iterable<[AccountId, readonly AccountPosting[]]> {
  const { toAccounts } = postedBy(event);
  const account = toAccounts[0]?.account;
  if (account === undefined) return [];
  if (toAccounts.every((posting) => posting.account === account)) return [[account, toAccounts]];
  const accounts = new Set(toAccounts.map((posting) => posting.account));
  return Array.from(accounts, (each) => [each, toAccounts.filter((posting) => posting.account === each)]);
}
