import { type AccountId, type BrokerId, ensure, firstIndexWhere } from '@payapay/kernel';
import { compareKeys, sortedByKey, type SortKey } from '@payapay/paging';

interface Ranked {
  account: AccountId;
  broker: BrokerId;
}

/** Beyond this many changes between two questions, sorting afresh is quicker than moving each. */
const MOST_MOVES = 2000;

/**
 * Accounts in an order, for the market and for each broker. Nothing is sorted until somebody asks, and after that only
 * the accounts that changed are moved: a page costs its own size, and a market that nobody watches pays nothing.
 */
export class Ranking<Item extends Ranked> {
  private sorted?: { all: Item[]; byBroker: Map<BrokerId, Item[]>; byAccount: Map<AccountId, Item> };
  private readonly changed = new Set<AccountId>();

  /** `itemOf` gives an account's place, or nothing if it has none; what it gives must not change afterwards. */
  constructor(
    private readonly accounts: () => Iterable<AccountId>,
    private readonly itemOf: (account: AccountId) => Item | undefined,
    readonly keyOf: (item: Item) => SortKey,
  ) {}

  touch(account: AccountId): void {
    if (!this.sorted) return;
    this.changed.add(account);
    if (this.changed.size > MOST_MOVES) this.forget();
  }

  forget(): void {
    this.sorted = undefined;
    this.changed.clear();
  }

  list(broker?: BrokerId): readonly Item[] {
    const { all, byBroker, byAccount } = (this.sorted ??= this.sort());
    for (const account of this.changed) {
      const [before, after] = [byAccount.get(account), this.itemOf(account)];
      if (before) for (const list of [all, byBroker.get(before.broker) ?? []]) list.splice(this.place(list, before), 1);
      byAccount.delete(account);
      if (!after) continue;
      for (const list of [all, ensure(byBroker, after.broker, () => [])])
        list.splice(this.place(list, after), 0, after);
      byAccount.set(account, after);
    }
    this.changed.clear();
    return broker === undefined ? all : (byBroker.get(broker) ?? []);
  }

  private place(list: Item[], item: Item): number {
    const key = this.keyOf(item);
    return firstIndexWhere(list, (other) => compareKeys(this.keyOf(other), key) >= 0);
  }

  private sort(): NonNullable<Ranking<Item>['sorted']> {
    const [byAccount, byBroker] = [new Map<AccountId, Item>(), new Map<BrokerId, Item[]>()];
    for (const account of this.accounts()) {
      const item = this.itemOf(account);
      if (item) byAccount.set(account, item);
    }
    const all = sortedByKey(byAccount.values(), this.keyOf);
    for (const item of all) ensure(byBroker, item.broker, () => []).push(item);
    return { all, byBroker, byAccount };
  }
}
