import { type AccountId, addTo, compareIds, ensure, min, type Quantity } from '@payapay/kernel';
import type { Allocation } from '@payapay/messages';
import { byAge, type Claim, contractsIn } from './claims';

/** How many contracts fall to each account. One that gets none may be missing. */
export type Shares = Map<AccountId, Quantity>;

export const shareOf = (shares: Shares, account: AccountId): Quantity => shares.get(account) ?? 0n;

/** D4: chooses `count` of a group's contracts, which must be no more than it has. */
export function allocate(group: readonly Claim[], count: Quantity, allocation: Allocation): Shares {
  if (count === 0n) return new Map();
  const total = contractsIn(group);
  if (count === total) return new Map(group.map(({ account, quantity }) => [account, quantity]));
  return allocation === 'time' ? takeInTurn(byAge(group), count) : proRata(group, count, total);
}

/** The first `count` contracts of a line of lots. */
export function takeInTurn(line: Iterable<{ account: AccountId; quantity: Quantity }>, count: Quantity): Shares {
  const shares: Shares = new Map();
  let left = count;
  for (const { account, quantity } of line) {
    if (left === 0n) break;
    const taken = min(left, quantity);
    addTo(shares, account, taken);
    left -= taken;
  }
  return shares;
}

/** Each share rounded down, and the rest by largest remainder, ties to the lower id: 7 of 3, 3 and 2 is 3, 2 and 2. */
function proRata(group: readonly Claim[], count: Quantity, total: Quantity): Shares {
  const shares: Shares = new Map();
  const remainders: { account: AccountId; remainder: bigint }[] = [];
  let left = count;
  for (const { account, quantity } of group) {
    const [share, remainder] = [(quantity * count) / total, (quantity * count) % total];
    shares.set(account, share);
    left -= share;
    if (remainder > 0n) remainders.push({ account, remainder });
  }
  remainders.sort((a, b) =>
    a.remainder === b.remainder ? compareIds(a.account, b.account) : a.remainder > b.remainder ? -1 : 1,
  );
  for (const { account } of remainders.slice(0, Number(left))) addTo(shares, account, 1n);
  return shares;
}

/** Walks two lines side by side until one runs out, and gives each meeting with the quantity that the two share. */
export function* pairOff<Left extends { quantity: Quantity }, Right extends { quantity: Quantity }>(
  lefts: readonly Left[],
  rights: readonly Right[],
): Generator<[Left, Right, Quantity]> {
  let [index, used] = [0, 0n];
  for (const left of lefts) {
    for (let wanted = left.quantity; wanted > 0n;) {
      const right = rights[index];
      if (!right) return;
      const shared = min(wanted, right.quantity - used);
      yield [left, right, shared];
      wanted -= shared;
      used += shared;
      if (used === right.quantity) [index, used] = [index + 1, 0n];
    }
  }
}

/** The oldest bought contracts against the oldest sold: for each buyer, how many it has with each seller. */
export function pairByTime(buyers: readonly Claim[], sellers: readonly Claim[]): Map<AccountId, Shares> {
  const pairs = new Map<AccountId, Shares>();
  for (const [bought, sold, quantity] of pairOff(byAge(buyers), byAge(sellers))) {
    const partners = ensure(pairs, bought.account, (): Shares => new Map());
    addTo(partners, sold.account, quantity);
  }
  return pairs;
}
